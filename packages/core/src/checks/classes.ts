// Checks for places where an object of a class belongs. They go by name or by shape, which holds across copies of a
// package and needs no import of the class.
import { typeNameOf, wrongType } from './arguments.js';

/** The members of a union that have a type name. */
type Named<T, Name> = Extract<T, { _typeName: Name }>;
type NameIn<T> = T extends { _typeName: infer Name } ? Name : never;
/** The members of a union that have a method, and the names of all their members. */
type Having<T, Method extends PropertyKey> = Extract<T, Record<Method, unknown>>;
type KeyIn<T> = T extends object ? keyof T : never;

/**
 * A `Date` and Temporal's values have `toJSON`, and no plain value has. Another class has no general fix, and nor has a
 * name such as `'long'`.
 */
const fixFor = (value: unknown): string => {
  if (value == null || typeNameOf(value)) return '';
  if (typeof value === 'string') return /\d/.test(value) ? ': use of or parse' : '';
  return (value as Partial<Date>).toJSON ? ': use fromTemporal or fromDate' : ': use of or fromPlain';
};

export const wrongClass = (expected: string, value: unknown): never => wrongType(expected, value, fixFor(value));

/** For a place where a zone belongs, which the functions take as a string. */
export const wrongZone = (expected: string, value: unknown): never => wrongType(expected, value, ': use ZoneId.of');

export const isType = <T, const Name extends NameIn<T>>(value: T, typeName: Name): value is Named<T, Name> =>
  typeNameOf(value) === typeName;

/** Whether a value is of the same class as another. */
export const isLike = <T extends { _typeName: string }>(value: unknown, model: T): value is T =>
  typeNameOf(value) === model._typeName;

/**
 * V8 keeps what it learns of a property for each place that reads it, and the read in here meets every class. So a call
 * that does little else passes `value?._typeName` as `actual`, which saves it about 10 ns.
 */
export function checkType<T, const Name extends NameIn<T>>(value: T, typeName: Name, actual?: string): Named<T, Name>;
export function checkType<T>(value: T, typeName: string, actual?: string): T;
export function checkType(value: unknown, typeName: string, actual = typeNameOf(value)): unknown {
  return actual === typeName ? value : wrongClass(typeName, value);
}

/**
 * Checks that a value implements a protocol, by a method that tells the protocol from the others. Frequent calls spell the
 * test out, since this one look-up by a varying name is slow.
 */
export function checkProtocol<T>(value: T, method: keyof T, protocol: string): T;
export function checkProtocol<T, const Method extends KeyIn<T>>(
  value: T,
  method: Method,
  protocol: string,
): Having<T, Method>;
export function checkProtocol<T>(value: T, method: keyof T, protocol: string): T {
  return typeof value?.[method] === 'function' ? value : wrongClass(protocol, value);
}
