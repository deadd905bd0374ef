import { checkString, quote } from './arguments.js';
import { IllegalArgumentException } from './exception-classes.js';

/** The place of a name among those that are allowed. */
export const ordinalOf = (names: readonly string[], name: string): number => {
  const ordinal = names.indexOf(checkString(name));
  if (ordinal < 0) throw new IllegalArgumentException(`Expected one of ${names}, got ${quote(name)}`);
  return ordinal;
};
