import { typeNameOf } from '@t/core/internal';

/** The name of a value's class. Data from outside may have the key `_typeName` too, but no method. */
export const classNameOf = (value: unknown): string | undefined =>
  typeof (value as Partial<Date> | undefined)?.toJSON === 'function' ? typeNameOf(value) : undefined;
