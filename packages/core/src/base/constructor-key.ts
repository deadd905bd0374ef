// Constructors take parts that have already been checked, so only the libraries may call them.

export type ConstructorKey = number & { readonly __use: 'a static method such as of or parse' };

/** No part of a date is a fraction. A number is the same in every copy of the package, and the build writes it in place. */
export const KEY = 0.31 as ConstructorKey;

export const checkKey = (key: ConstructorKey, value: { _typeName: string }): void => {
  if (key !== KEY) throw new TypeError(`Cannot construct ${value._typeName}: use of or parse`);
};
