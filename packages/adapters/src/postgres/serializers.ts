import { wrongType } from '@t/core/internal';
import { writeArray } from './arrays.js';
import { byOid, SQL_TYPES, type SqlName, type SqlType } from './sql-types.js';
import { kindOf, write, type WriteOptions } from './write.js';

/**
 * A text is left to the server. Any other type is refused, as the server would drop a part of it or take one from the
 * session's zone.
 */
export function writeAs(
  name: SqlName,
  value: unknown,
  options?: WriteOptions,
  holds: SqlType['holds'] = SQL_TYPES[name].holds,
): string {
  if (typeof value === 'string') return value;
  const kind = kindOf(value);
  if (kind && holds.includes(kind)) return write(value, options);
  const fix = kind === 'Date' ? ': use fromDate' : ': use fromPlain for a plain value';
  return wrongType(`${holds.join(' or ')} for the type ${name}`, value, kind && kind !== 'Date' ? '' : fix);
}

/** {@link serializers} with options, such as `{ truncate: true }`. */
export const serializersWith = (options?: WriteOptions): Readonly<Record<number, (value: unknown) => string>> =>
  byOid((name) => {
    const single = (value: unknown): string => writeAs(name, value, options);
    return [single, (value) => (Array.isArray(value) ? writeArray(value, single) : single(value))];
  });

/**
 * PGlite's `serializers`, by type OID. Each takes a text or the classes of its type, and any other value is a
 * `TypeError`. Nanoseconds that the server would round are a `DateTimeException`.
 */
export const serializers: Readonly<Record<number, (value: unknown) => string>> = /* @__PURE__ */ serializersWith();
