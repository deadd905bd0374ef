import { checkString, typeNameOf, wrongType } from '@t/core/internal';
import { classNameOf } from '../class-name.js';

/** How one type crosses the wire. */
export interface Transporter<T = unknown> {
  /** The text of a value of this type, and false for anything else. */
  readonly encode: (value: unknown) => string | false;
  /** The value for a text. Whatever is no valid text of this type is an error. */
  readonly decode: (text: unknown) => T;
}

/** A transporter for each type's name. */
export type Transport = Readonly<Record<string, Transporter>>;

/** A class such as `LocalDate`, `Month` or `ZoneId`. */
export interface ValueClass<T = object> {
  readonly prototype: T;
}

/** The ways in which a class reads its own text. */
interface Readers<T> {
  parse?(text: string): T;
  values?(): T[];
  valueOf(name: string): T;
  of(id: string): T;
}

export function transporterOf<T>(type: ValueClass<T>): Transporter<T> {
  const readers = type as unknown as Readers<T>;
  const read = (text: string): T => {
    if (readers.parse) return readers.parse(text);
    return readers.values ? readers.valueOf(text) : readers.of(text);
  };
  return {
    encode: (value) => classNameOf(value) !== undefined && value instanceof (type as never) && `${value}`,
    decode: (text) => read(checkString(text)),
  };
}

/** The name on the wire. `ZoneId` is abstract, so it has no name of its own. */
function nameOf(type: ValueClass): string {
  if (!('fromPlain' in Object(type))) wrongType('a class such as LocalDate', type, '');
  return typeNameOf(type.prototype) ?? 'ZoneId';
}

/**
 * The part of `transport` for some classes. A bundle keeps only those.
 *
 * @example
 * transportOf(LocalDate, Instant).LocalDate.encode(LocalDate.of(2024, 3, 1)); // '2024-03-01'
 */
export const transportOf = (...types: ValueClass[]): Transport =>
  tableOf(types.map((type) => [nameOf(type), transporterOf(type)]));

/** It has no prototype, so a name from the wire, such as `constructor`, finds nothing but an entry. */
export const tableOf = <T>(entries: [name: string, entry: T][]): Record<string, T> =>
  Object.setPrototypeOf(Object.fromEntries(entries), null);
