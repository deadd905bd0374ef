// Reads and writes a field of any temporal: by its rule for the library's values, and by the protocol for a user's own.
import { unsupported, type Long } from '../checks/arguments.js';
import { wrongClass } from '../checks/classes.js';
import { DateTimeException } from '../checks/exception-classes.js';
import type { Temporal, TemporalAccessor, TemporalField, TemporalQuery } from '../protocols.js';
import { heldValue, holds, partIn, type AnyFieldRule, type FieldRule, type Holder } from '../rules/field-rule.js';
import { findIncluded, included } from './constants-by-name.js';

/** What a formatter has parsed offers more than the protocol. */
interface Accessor extends TemporalAccessor, Partial<Holder> {
  /** As `getLong`, but exact beyond 2^53. */
  _long?(field: TemporalField): Long;
  /** A field's value by its rule, which saves finding the field. */
  _valueOf?(rule: AnyFieldRule): Long | undefined;
}

export const checkAccessor = (temporal: TemporalAccessor): Accessor =>
  temporal && typeof temporal.getLong === 'function' ? temporal : wrongClass('TemporalAccessor', temporal);

/** The values of Temporal and Luxon have an `until` too. */
export const checkTemporal = <T extends Temporal>(temporal: T): T =>
  temporal && typeof temporal.getLong === 'function' && (temporal as Partial<T>).until
    ? temporal
    : wrongClass('Temporal', temporal);

/** False for a user's own temporal, which is reached through the public protocol. */
export const isHolder = <T extends TemporalAccessor>(temporal: T): temporal is T & Holder =>
  checkAccessor(temporal)._parts !== undefined;

/** For a temporal that does not hold a field. A value of these libraries then lacks it, and any other is to be asked. */
export const foreign = <T extends TemporalAccessor>(temporal: T, rule: AnyFieldRule): T =>
  isHolder(temporal) ? unsupported('field', rule.label) : temporal;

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
  return heldValue(temporal, rule) ?? askField(foreign(temporal, rule), rule);
}

/** The name under which a standard query is found, from the field that its answer has. */
export const queryName = (rule: AnyFieldRule): string => `${rule.label} query`;

/** As in the JDK, a user's own temporal may give a date, a time or an offset only as the answer to a query. */
export function findField<Part, V extends Long>(temporal: Accessor, rule: FieldRule<Part, V>): V | undefined;
export function findField(temporal: Accessor, rule: AnyFieldRule): Long | undefined {
  const known = heldValue(temporal, rule) ?? checkAccessor(temporal)._valueOf?.(rule);
  if (known !== undefined || isHolder(temporal)) return known;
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

type Changeable<T> = Holder & Record<`${AnyFieldRule['part']}To`, (part: unknown) => T>;

/** The one way to set a field. The value is within the field's range. */
export const writeField = <T extends Temporal>(temporal: T, rule: AnyFieldRule, value: Long): T => {
  if (!(temporal && holds(temporal as T & Holder, rule)))
    return foreign(temporal, rule).with(included<TemporalField>(rule.label), value);
  const holder = checkTemporal(temporal) as T & Changeable<T>;
  const part = rule.with(partIn(holder, rule), value);
  if (rule.part === '_date') return holder._dateTo(part);
  if (rule.part === '_time') return holder._timeTo(part);
  return rule.part === '_offset' ? holder._offsetTo(part) : holder._instantTo(part);
};
