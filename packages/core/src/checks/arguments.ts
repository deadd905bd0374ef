// Checks on what callers pass, and the wording of their errors.
import { DateTimeException, UnsupportedTemporalTypeException } from './exception-classes.js';
import { isTrying } from './try-parsing.js';

/** A Java `long`: a safe integer, or a bigint of at most 64 bits. */
export type Long = number | bigint;

const MAX_QUOTED_LENGTH = 64;

/**
 * Control, bidi and other unseen characters show as `%0A` or `%u202E`, so that a text cannot act on the terminal or the
 * log that shows it. `escape` is in every host, and unlike `encodeURI` it takes half a surrogate pair.
 */
export const quote = (text: string): string =>
  `'${text.slice(0, MAX_QUOTED_LENGTH).replace(/\p{C}/gu, escape)}${text[MAX_QUOTED_LENGTH] ? '...' : ''}'`;

/** What is looked for on an argument of any type. */
type Unknown = { _typeName?: string; toJSON?: unknown } | undefined;

export const typeNameOf = (value: unknown): string | undefined => (value as Unknown)?._typeName;

/**
 * Every bundle has this, so its words are few. Without a `fix`, it is for a place where a plain value belongs: both a
 * class and a `Date` have `toJSON`, and no plain value has.
 */
export const wrongType = (
  expected: string,
  value: unknown,
  fix: string = (value as Unknown)?.toJSON ? ': use toPlain or fromDate' : '',
): never => {
  throw new TypeError(
    `Expected ${expected}, got ${(value as Unknown)?._typeName ?? typeof value} ${quote(String(value))}${fix}`,
  );
};

export const checkString = (text: unknown): string => (typeof text === 'string' ? text : wrongType('a string', text));

export const checkBoolean = (flag: unknown): boolean =>
  typeof flag === 'boolean' ? flag : wrongType('a boolean', flag);

export const checkLong = (value: unknown): Long =>
  (typeof value === 'bigint' ? BigInt.asIntN(64, value) === value : Number.isSafeInteger(value))
    ? (value as Long)
    : wrongType('a safe integer or a 64-bit bigint', value);

/** For amounts whose result is range-checked: a bigint too large to convert exactly fails that check anyway. */
export const checkAmount = (value: unknown): number => Number(checkLong(value)) || 0;

/** `T` is the plain type that a number in this range is. */
export const checkRange = <T extends number = number>(value: unknown, label: unknown, min: Long, max: Long): T => {
  // An integer too large to be safe is out of every range, also when arithmetic gave it.
  if (!Number.isInteger(value)) checkLong(value);
  // Adding 0 turns -0 into 0.
  if ((value as Long) >= min && (value as Long) <= max) return (Number(value) + 0) as T;
  throw isTrying || new DateTimeException(`Invalid value for ${label} (valid values ${min} - ${max}): ${value}`);
};

export const unsupported = (kind: 'field' | 'unit', name: unknown): never => {
  throw new UnsupportedTemporalTypeException(`Unsupported ${kind}: ${name}`);
};
