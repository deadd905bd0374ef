import { DateTimeException, UnsupportedTemporalTypeException } from './errors.js';

/** A Java `long`: a safe integer, or a bigint of at most 64 bits. */
export type Long = number | bigint;

const MAX_QUOTED_CHARACTERS = 64;

export function quote(text: string): string {
  return `'${text.slice(0, MAX_QUOTED_CHARACTERS)}${text.length > MAX_QUOTED_CHARACTERS ? '...' : ''}'`;
}

export function typeNameOf(value: unknown): string | undefined {
  return (value as { _typeName?: string } | undefined)?._typeName;
}

export function describe(value: unknown): string {
  return typeof value === 'string'
    ? quote(value)
    : Object(value) === value
      ? (typeNameOf(value) ?? typeof value)
      : String(value);
}

export function wrongType(expected: string, value: unknown): never {
  throw new TypeError(`Expected ${expected}, got ${describe(value)}`);
}

export function checkString(text: string): string {
  return typeof text === 'string' ? text : wrongType('a string', text);
}

export function checkBoolean(flag: boolean): boolean {
  return typeof flag === 'boolean' ? flag : wrongType('a boolean', flag);
}

/** Checks the class of a value by name, which holds across copies of a package and needs no import of the class. */
export function checkType<T>(value: T, typeName: string): T {
  return typeNameOf(value) === typeName ? value : wrongType(typeName, value);
}

/** Checks that a value implements a protocol, by a method that tells the protocol from the others. */
export function checkProtocol<T>(value: T, method: keyof T, protocol: string): T {
  return typeof value?.[method] === 'function' ? value : wrongType(protocol, value);
}

export function checkLong(value: Long): Long {
  const isLong = typeof value === 'bigint' ? BigInt.asIntN(64, value) === value : Number.isSafeInteger(value);
  return isLong ? value || 0 : wrongType('a safe integer or a 64-bit bigint', value);
}

/** For amounts whose result is range-checked: a bigint too large to convert exactly fails that check anyway. */
export function checkAmount(value: Long): number {
  return Number(checkLong(value));
}

export function invalidValue(label: unknown, range: unknown, value: Long): never {
  throw new DateTimeException(`Invalid value for ${label} (valid values ${range}): ${value}`);
}

export function checkRange<T extends number = number>(value: Long, label: string, min: number, max: number): T {
  // An integer too large to be safe is out of every range, also when arithmetic gave it.
  const number = Number.isInteger(value) ? (value as number) + 0 : checkAmount(value);
  return number >= min && number <= max ? (number as T) : invalidValue(label, `${min} - ${max}`, value);
}

export function unsupported(kind: 'field' | 'unit', name: unknown): never {
  throw new UnsupportedTemporalTypeException(`Unsupported ${kind}: ${name}`);
}
