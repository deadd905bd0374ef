import { checkProtocol, unsupported, type Long } from '../checks/arguments.js';
import { DateTimeException } from '../checks/exception-classes.js';
import { included } from '../base/constants-by-name.js';
import type { Temporal, TemporalAccessor, TemporalField } from '../protocols.js';

/** How a field is read from and written to one plain part of a value. It needs no class, so it is cheap to import. */
export interface FieldRule<Part = number, V extends Long = number> {
  /** The field's `toString`. */
  readonly label: string;
  /** The bits of `parts.ts` that a value must have. */
  readonly needs: number;
  readonly part: '_date' | '_time' | '_offset' | '_instant';
  readonly min: V;
  readonly max: V;
  /** Where the maximum varies: its smallest value. */
  readonly smallestMax?: number;
  /** Where the minimum varies: its largest value. */
  readonly largestMin?: number;
  get(part: Part): V;
  with(part: Part, value: V): Part;
  /** The bounds at one date, where they vary. */
  bounds?(date: number): [number, number];
}

export type AnyFieldRule = FieldRule<unknown, Long>;

/**
 * What this library's values show to the rules. Only the parts that `_parts` promises are there.
 * A `Temporal` has a method for each that gives a changed copy: `_dateTo`, `_timeTo` and so on.
 */
export interface Holder {
  readonly _parts: number;
  readonly _date?: number;
  readonly _time?: number;
  readonly _offset?: number;
  readonly _instant?: unknown;
}

/** False for a user's own temporal, which is reached through the public protocol. */
export const isHolder = <T>(temporal: T): temporal is T & Holder =>
  (checkProtocol(temporal as TemporalAccessor, 'getLong', 'TemporalAccessor') as Partial<Holder>)._parts !== undefined;

export const holds = (holder: Holder, rule: AnyFieldRule): boolean => (holder._parts & rule.needs) === rule.needs;

export const partOf = (holder: Holder, rule: AnyFieldRule): unknown =>
  holds(holder, rule) ? holder[rule.part] : unsupported('field', rule.label);

export const hasField = (temporal: TemporalAccessor, rule: AnyFieldRule): boolean =>
  isHolder(temporal) ? holds(temporal, rule) : temporal.isSupported(included<TemporalField>(rule.label));

export function cannotObtain(typeName: string, temporal: unknown, lacking: string): never {
  throw new DateTimeException(`Cannot obtain ${typeName} from ${temporal}: it has no ${lacking}`);
}

export function getField<Part, V extends Long>(temporal: TemporalAccessor, rule: FieldRule<Part, V>): V {
  if (isHolder(temporal)) return rule.get(partOf(temporal, rule) as Part);
  const exact = temporal as TemporalAccessor & { _long?(field: TemporalField): Long };
  return (exact._long ?? exact.getLong).call(temporal, included<TemporalField>(rule.label)) as V;
}

/** Reads a field that `typeName` is made from. `_valueOf` is a quick way into a formatter's parsed fields. */
export const readField = <Part, V extends Long>(
  temporal: TemporalAccessor,
  rule: FieldRule<Part, V>,
  typeName: string,
): V =>
  (temporal as { _valueOf?(rule: FieldRule<Part, V>): V | undefined })?._valueOf?.(rule) ??
  (hasField(temporal, rule) ? getField(temporal, rule) : cannotObtain(typeName, temporal, rule.label));

/** Writes a value that is within the field's range. */
export function writeField<T extends Temporal>(temporal: T, rule: AnyFieldRule, value: Long): T {
  if (!isHolder(temporal)) return temporal.with(included<TemporalField>(rule.label), value);
  const part = rule.with(partOf(temporal, rule), value);
  return (checkProtocol(temporal, 'until', 'Temporal') as unknown as Record<string, (part: unknown) => T>)[
    `${rule.part}To`
  ](part);
}
