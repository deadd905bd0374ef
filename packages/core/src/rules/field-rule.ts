import type { Long } from '../checks/arguments.js';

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

export const holds = (holder: Holder, rule: Pick<AnyFieldRule, 'needs'>): boolean =>
  (holder._parts & rule.needs) === rule.needs;

/** The same as `holder[part]`, which is several times as slow, as its name varies. */
export const partIn = (holder: Holder, { part }: Pick<AnyFieldRule, 'part'>): unknown => {
  if (part === '_date') return holder._date;
  if (part === '_time') return holder._time;
  return part === '_offset' ? holder._offset : holder._instant;
};

/** The one way to read a field of these libraries' values. Undefined for one that lacks it, and for any other object. */
export const heldValue = (holder: object, rule: AnyFieldRule): Long | undefined =>
  holder && holds(holder as Holder, rule) ? rule.get(partIn(holder as Holder, rule)) : undefined;
