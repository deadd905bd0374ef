/** js-joda's `of` takes digits in a string as their number. Anything else is left for the libraries to refuse. */
export const asNumbers = <A extends unknown[]>(...args: A): A =>
  args.map((arg) => (typeof arg === 'string' && /^[+-]?\d+$/.test(arg) ? Number(arg) : arg)) as A;
