import type { Long, TemporalField } from '@t/core';
import { checkLong, DateTimeException } from '@t/core/internal';
import type { CalendarRules } from './days.js';
import { outerRangeIn } from './fields.js';

export const conflict = (field: unknown, a: unknown, b: unknown): never => {
  throw new DateTimeException(`Conflict: ${field} is both ${a} and ${b}`);
};

/** The fields that a text has given, while they become a date. It changes the map that it is given. */
export class ParsedValues {
  readonly isStrict: boolean;
  readonly isLenient: boolean;

  constructor(
    readonly calendar: CalendarRules,
    readonly byField: Map<TemporalField, Long>,
    style: { name(): string },
  ) {
    this.isStrict = style.name() === 'STRICT';
    this.isLenient = style.name() === 'LENIENT';
  }

  /** The key may be a field of another copy of the packages. */
  private keyOf(field: TemporalField): TemporalField {
    const builtIn: TemporalField & { equals?(other: unknown): boolean } = field;
    return [...this.byField.keys()].find((key) => builtIn.equals?.(key)) ?? field;
  }

  holds(...fields: TemporalField[]): boolean {
    return fields.every((field) => this.byField.has(this.keyOf(field)));
  }

  /** A field that is there, checked against its range unless `isFree`. */
  peek(field: TemporalField, isFree = false): number {
    const value = checkLong(this.byField.get(this.keyOf(field)));
    return isFree ? Number(value) : outerRangeIn(this.calendar, field).checkValidValue(value, field);
  }

  /** Removes a field. In the lenient style, it may lie beyond its range unless `isFree` is false. */
  take(field: TemporalField, isFree: boolean = this.isLenient): number {
    const value = this.peek(field, isFree);
    this.byField.delete(this.keyOf(field));
    return value;
  }

  add(field: TemporalField, value: number): void {
    if (this.holds(field) && this.peek(field, true) !== value) conflict(field, this.peek(field, true), value);
    this.byField.set(this.keyOf(field), value);
  }
}
