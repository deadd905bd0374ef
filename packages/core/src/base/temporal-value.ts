import type { AmountParts } from '../arithmetic/amount-parts.js';
import { toBigInt, toNumber } from '../arithmetic/long.js';
import type { InAnyCalendar } from '../calendar-protocol.js';
import { checkLong, wrongType, type Long } from '../checks/arguments.js';
import { isLike, wrongZone } from '../checks/classes.js';
import { toLocaleText } from '../intl/locale-text.js';
import type { Locale } from '../intl/locale.js';
import type {
  Formatter,
  FormatterOrIndex,
  Temporal,
  TemporalAccessor,
  TemporalAdjuster,
  TemporalAmount,
  TemporalField,
  TemporalQuery,
  TemporalUnit,
  ZoneLike,
} from '../protocols.js';
import { addParts, split, type CalendarSteps } from '../rules/add-parts.js';
import { checkSupported, findRule, type Adder, type UnitRule } from '../rules/unit-rule.js';
import { Accessor, checkField, checkFormatter } from './accessor.js';

export const checkZone = <Z extends ZoneLike>(zone: Z | undefined): Z =>
  zone && typeof zone._offsetAt === 'function' ? zone : wrongZone('ZoneId', zone);

export function parseBy<T>(formatter: Formatter, text: string, from: TemporalQuery<T>): T;
export function parseBy<T>(
  formatter: FormatterOrIndex,
  text: string,
  from: TemporalQuery<T>,
  parseIso: (text: string) => T,
): T;
export function parseBy<T>(
  formatter: FormatterOrIndex,
  text: string,
  from: TemporalQuery<T>,
  parseIso?: (text: string) => T,
): T {
  return typeof formatter === 'number' && parseIso
    ? parseIso(text)
    : checkFormatter(formatter as Formatter).parse(text, from);
}

const adjust = <T extends Temporal>(temporal: T, adjuster: TemporalAdjuster<T>): T => {
  if (typeof adjuster === 'function') return adjuster(temporal) as T;
  return adjuster && typeof adjuster.adjustInto === 'function'
    ? (adjuster.adjustInto(temporal) as T)
    : wrongType('TemporalAdjuster', adjuster, ': use withYear or withHour');
};

/** A type with a date says how it adds years and months. */
type WithCalendar = TemporalValue & { readonly _calendarSteps?: CalendarSteps };

/** A value on a time line, or on the circle of a day or a year. */
export abstract class OrderedValue extends Accessor {
  /** The bits of `parts.ts` that this type holds. */
  abstract get _parts(): number;

  /** The order in time, which for values with an offset is coarser than `compareTo`. */
  _order(other: this): number {
    return this.compareTo(other);
  }

  /**
   * Whether this is strictly earlier. Values with an offset or a zone are compared as moments. Another type is a
   * `TypeError`, and so is `a < b`.
   *
   * @example
   * OffsetTime.parse('12:00+02:00').isBefore(OffsetTime.parse('11:00Z')); // true
   */
  isBefore(other: this | InAnyCalendar<this['_typeName']>): boolean {
    return this._order(other as this) < 0;
  }

  /**
   * Whether this is strictly later. Values with an offset or a zone are compared as moments. Another type is a
   * `TypeError`, and so is `a > b`.
   */
  isAfter(other: this | InAnyCalendar<this['_typeName']>): boolean {
    return this._order(other as this) > 0;
  }

  /**
   * The text that a `DateTimeFormatter` of `@t/format` makes of this value. `toLocaleString` needs no formatter.
   *
   * @throws DateTimeException if the format shows a field that the value lacks. An `Instant` needs `atZone` first.
   * @example
   * LocalDate.of(2024, 3, 1).format(DateTimeFormatter.ofPattern('d MMM uuuu', 'en')); // '1 Mar 2024'
   */
  format(formatter: Formatter): string {
    return checkFormatter(formatter).format(this);
  }

  /**
   * Text for people, with the options of `Intl.DateTimeFormat`. It shows the value's own fields, whatever the host's
   * zone. An `Instant` shows in UTC unless `timeZone` is given.
   *
   * @example
   * LocalDate.of(2024, 3, 1).toLocaleString('de', { dateStyle: 'long' }); // '1. März 2024'
   * Instant.EPOCH.toLocaleString('de', { timeStyle: 'short', timeZone: 'Asia/Tokyo' }); // '09:00'
   */
  override toLocaleString(locale?: Locale | Locale[], options?: Intl.DateTimeFormatOptions): string {
    return toLocaleText(this, locale, options);
  }
}

/** Arithmetic with any field, unit, amount or adjuster. */
export abstract class TemporalValue extends OrderedValue implements Temporal {
  /** Adds a unit that the type supports. */
  abstract _add(amount: Long, rule: UnitRule, sign: number): this;

  /** Counts a unit that the type supports. */
  abstract _between(end: this, rule: UnitRule): Long;

  /** Brings the end of a span to this offset or zone, as a user's own unit expects it. */
  _alongside(end: this): this {
    return end;
  }

  /** Brings the end of a span to this type. */
  _align(end: TemporalAccessor): this {
    return (this.constructor as unknown as { from(end: TemporalAccessor): never }).from(end);
  }

  /**
   * A copy that an adjuster has changed: one of `TemporalAdjusters`, a value such as a `LocalTime` that sets its own
   * part, or a function.
   *
   * @example
   * LocalDate.of(2024, 2, 10).with(TemporalAdjusters.lastDayOfMonth()).toString(); // '2024-02-29'
   */
  with(adjuster: TemporalAdjuster<this>): this;
  /**
   * A copy with one field set. Setting a year or a month turns a day that it lacks into its last.
   *
   * @throws DateTimeException if the number is out of range, or the value lacks the field.
   * @example
   * LocalDate.of(2024, 3, 1).with(DAY_OF_WEEK, 1).toString(); // '2024-02-26'
   */
  with(field: TemporalField, value: Long): this;
  with(how: TemporalAdjuster<this> | TemporalField, value?: Long): this {
    if (value !== undefined) return this._same(checkField(how).adjustInto(this, checkLong(value)));
    return this._same(adjust(this, how as TemporalAdjuster<this>));
  }

  /**
   * Later by a `Period`, which goes by the calendar, by a `Duration`, which is elapsed time, or by parts such as
   * `{ weeks: 2 }`. A day that the month lacks becomes its last.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot take the amount, as a date cannot take a `Duration`.
   * @example
   * LocalDate.of(2024, 1, 31).plus(Period.of(0, 1, 1)).toString(); // '2024-03-01'
   * LocalDate.of(2024, 1, 31).plus({ weeks: 2 }).toString(); // '2024-02-14'
   */
  plus(amount: TemporalAmount | AmountParts): this;
  /**
   * Later by a count of a unit. From `DAYS` up it goes by the calendar, and below that by elapsed time.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot count in the unit, as a date cannot in `HOURS`.
   */
  plus(amount: Long, unit: TemporalUnit): this;
  plus(amount: TemporalAmount | AmountParts | Long, unit?: TemporalUnit): this {
    return this._move(amount as TemporalAmount | Long, unit, 1);
  }

  /**
   * Earlier by a `Period`, which goes by the calendar, by a `Duration`, which is elapsed time, or by parts such as
   * `{ weeks: 2 }`. A day that the month lacks becomes its last.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot take the amount, as a date cannot take a `Duration`.
   */
  minus(amount: TemporalAmount | AmountParts): this;
  /**
   * Earlier by a count of a unit. From `DAYS` up it goes by the calendar, and below that by elapsed time.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot count in the unit, as a date cannot in `HOURS`.
   */
  minus(amount: Long, unit: TemporalUnit): this;
  minus(amount: TemporalAmount | AmountParts | Long, unit?: TemporalUnit): this {
    return this._move(amount as TemporalAmount | Long, unit, -1);
  }

  _move(amount: TemporalAmount | Long, unit: TemporalUnit | undefined, sign: number): this {
    if (unit === undefined) {
      const whole = amount as TemporalAmount;
      if (typeof whole?.subtractFrom === 'function')
        return this._same(sign > 0 ? whole.addTo(this) : whole.subtractFrom(this));
      const add: Adder<this> = (value, count, rule) => value._add(count, rule, sign);
      return addParts(add, this._parts, this, split(amount), sign, (this as WithCalendar)._calendarSteps);
    }
    const rule = findRule(unit);
    const count = checkLong(amount);
    return rule
      ? this._add(count, checkSupported(rule, this._parts), sign)
      : this._same(unit.addTo(this, sign > 0 ? count : -count || 0));
  }

  /**
   * Complete units to `end`, negative if that is earlier. `end` is first converted to this type.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot count in the unit, as a date cannot in `HOURS`.
   * @throws ArithmeticException if the result is no safe integer: use {@link untilBigInt}.
   * @example
   * YearMonth.of(2023, 11).until(YearMonth.of(2025, 10), YEARS); // 1
   */
  until(end: Temporal, unit: TemporalUnit): number {
    return toNumber(this._count(end, unit), 'until');
  }

  /** As {@link until}, but exact at any size. */
  untilBigInt(end: Temporal, unit: TemporalUnit): bigint {
    return toBigInt(this._count(end, unit));
  }

  _count(end: Temporal, unit: TemporalUnit): Long {
    const aligned = isLike(end, this) ? end : this._align(end);
    const rule = findRule(unit);
    return rule
      ? this._between(aligned, checkSupported(rule, this._parts))
      : unit.between(this, this._alongside(aligned));
  }
}
