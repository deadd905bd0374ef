import { DateTimeException, UnsupportedTemporalTypeException } from './exception-classes.js';

/** A Java `long`: a safe integer, or a bigint of at most 64 bits. */
export type Long = number | bigint;

/** Shows at most 64 characters. */

export const quote = (text: string): string => `'${text.slice(0, 64)}${text[64] ? '...' : ''}'`;

type Named = { _typeName?: string } | undefined;

export const typeNameOf = (value: unknown): string | undefined => (value as Named)?._typeName;

export function wrongType(expected: string, value: unknown): never {
  throw new TypeError(
    `Expected ${expected}, got ${(value as Named)?._typeName ?? typeof value} ${quote(String(value))}`,
  );
}

export const checkString = (text: string): string => (typeof text === 'string' ? text : wrongType('a string', text));

export const checkBoolean = (flag: boolean): boolean =>
  typeof flag === 'boolean' ? flag : wrongType('a boolean', flag);

/** Checks the class of a value by name, which holds across copies of a package and needs no import of the class. */
export const checkType = <T>(value: T, typeName: string): T =>
  typeNameOf(value) === typeName ? value : wrongType(typeName, value);

/** Checks that a value implements a protocol, by a method that tells the protocol from the others. */
export const checkProtocol = <T>(value: T, method: keyof T, protocol: string): T =>
  typeof value?.[method] === 'function' ? value : wrongType(protocol, value);

export const checkLong = (value: Long): Long =>
  (typeof value === 'bigint' ? BigInt.asIntN(64, value) === value : Number.isSafeInteger(value))
    ? value
    : wrongType('a safe integer or a 64-bit bigint', value);

/** For amounts whose result is range-checked: a bigint too large to convert exactly fails that check anyway. */
export const checkAmount = (value: Long): number => Number(checkLong(value)) || 0;

export function checkRange<T extends number = number>(value: Long, label: string, min: Long, max: Long): T {
  // An integer too large to be safe is out of every range, also when arithmetic gave it.
  const number = Number.isInteger(value) ? (value as number) + 0 : Number(checkLong(value));
  if (number >= min && number <= max) return number as T;
  throw new DateTimeException(`Invalid value for ${label} (valid values ${min} - ${max}): ${value}`);
}

export function unsupported(kind: 'field' | 'unit', name: unknown): never {
  throw new UnsupportedTemporalTypeException(`Unsupported ${kind}: ${name}`);
}
