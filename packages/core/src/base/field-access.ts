// Reads and writes a field of any temporal: by its rule for the library's values, and by the protocol for a user's own.
import { unsupported, type Long } from '../checks/arguments.js';
import { wrongClass } from '../checks/classes.js';
import { DateTimeException } from '../checks/exception-classes.js';
import type { Temporal, TemporalAccessor, TemporalField, TemporalQuery } from '../protocols.js';
import { holds, type AnyFieldRule, type FieldRule, type Holder } from '../rules/field-rule.js';
import { findIncluded, included } from './constants-by-name.js';

/** What a formatter has parsed offers more than the protocol. */
interface Accessor extends TemporalAccessor, Partial<Holder> {
  /** As `getLong`, but exact beyond 2^53. */
  _long?(field: TemporalField): Long;
  /** A field's value by its rule, which saves finding the field. */
  _valueOf?(rule: AnyFieldRule): Long | undefined;
}

export const checkAccessor = (temporal: TemporalAccessor): Accessor =>
  typeof temporal?.getLong === 'function' ? temporal : wrongClass('TemporalAccessor', temporal);

/** The values of Temporal and Luxon have an `until` too. */
export const checkTemporal = <T extends Temporal>(temporal: T): T =>
  typeof temporal?.getLong === 'function' && 'until' in temporal ? temporal : wrongClass('Temporal', temporal);

/** False for a user's own temporal, which is reached through the public protocol. */
export const isHolder = <T extends TemporalAccessor>(temporal: T): temporal is T & Holder =>
  checkAccessor(temporal)._parts !== undefined;

const partOf = (holder: Holder, rule: AnyFieldRule): unknown =>
  holds(holder, rule) ? holder[rule.part] : unsupported('field', rule.label);

export const hasField = (temporal: TemporalAccessor, rule: AnyFieldRule): boolean =>
  isHolder(temporal) ? holds(temporal, rule) : temporal.isSupported(included(rule.label));

export const cannotObtain = (typeName: string, temporal: unknown, lacking: string): never => {
  throw new DateTimeException(`Cannot obtain ${typeName} from ${temporal}: it has no ${lacking}`);
};

/** Asks a temporal that is none of the library's values. */
const askField = (temporal: Accessor, rule: AnyFieldRule): Long =>
  (temporal._long ?? temporal.getLong).call(temporal, included(rule.label));

export function getField<Part, V extends Long>(temporal: Accessor, rule: FieldRule<Part, V>): V;
export function getField(temporal: Accessor, rule: AnyFieldRule): Long {
  return isHolder(temporal) ? rule.get(partOf(temporal, rule)) : askField(temporal, rule);
}

/** The name under which a standard query is found, from the field that its answer has. */
export const queryName = (rule: AnyFieldRule): string => `${rule.label} query`;

/** As in the JDK, a user's own temporal may give a date, a time or an offset only as the answer to a query. */
export function findField<Part, V extends Long>(temporal: Accessor, rule: FieldRule<Part, V>): V | undefined;
export function findField(temporal: Accessor, rule: AnyFieldRule): Long | undefined {
  if (isHolder(temporal)) return holds(temporal, rule) ? rule.get(temporal[rule.part]) : undefined;
  const parsed = temporal._valueOf?.(rule);
  if (parsed !== undefined) return parsed;
  if (temporal.isSupported(included(rule.label))) return askField(temporal, rule);
  const query = findIncluded<TemporalQuery<TemporalAccessor | null>>(queryName(rule));
  const answer = query && temporal.query?.(query);
  return answer ? findField(answer, rule) : undefined;
}

/** Reads a field that `typeName` is made from. */
export const readField = <Part, V extends Long>(
  temporal: TemporalAccessor,
  rule: FieldRule<Part, V>,
  typeName: string,
): V => findField(temporal, rule) ?? cannotObtain(typeName, temporal, rule.label);

/** Writes a value that is within the field's range. */
export const writeField = <T extends Temporal>(temporal: T, rule: AnyFieldRule, value: Long): T => {
  if (!isHolder(temporal)) return temporal.with(included<TemporalField>(rule.label), value);
  const part = rule.with(partOf(temporal, rule), value);
  const setters = checkTemporal(temporal) as unknown as Record<`${typeof rule.part}To`, (part: unknown) => T>;
  if (rule.part === '_date') return setters._dateTo(part);
  if (rule.part === '_time') return setters._timeTo(part);
  return rule.part === '_offset' ? setters._offsetTo(part) : setters._instantTo(part);
};
