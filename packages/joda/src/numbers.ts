// The numbers that js-joda takes beyond integers. Anything else is left for the libraries to refuse.

/** Digits in a string count as their number. */
export const asNumber = <T>(value: T): T =>
  typeof value === 'string' && /^[+-]?\d+$/.test(value) ? (Number(value) as T) : value;

export const asNumbers = <A extends unknown[]>(...args: A): A => args.map(asNumber) as A;

/** A fraction is cut towards zero too. */
export const asCount = <T>(value: T): T => (typeof value === 'number' ? (Math.trunc(value) as T) : asNumber(value));
