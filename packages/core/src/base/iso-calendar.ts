import { isLeap } from '../arithmetic/calendar.js';
import { remainder } from '../arithmetic/long.js';
import type { MaybeInCalendar } from '../calendar-protocol.js';
import { typeNameOf, type Long } from '../checks/arguments.js';
import { checkType } from '../checks/classes.js';
import { DateTimeException } from '../checks/exception-classes.js';
import type { Locale } from '../intl/locale.js';
import type { Known, NameStyle, TemporalField } from '../protocols.js';
import type { ValueRange } from '../value-range.js';
import { findIncluded } from './constants-by-name.js';
import { Value } from './value.js';

/** What the ISO calendar can answer without making a date. `IsoChronology` of `@t/local` adds the rest. */
export class IsoCalendar extends Value {
  /** @hidden */
  get _typeName(): 'IsoChronology' {
    return 'IsoChronology';
  }

  /** Always `ISO`. The other calendars are in `@t/chrono`. */
  getId(): string {
    return 'ISO';
  }

  /** js-joda's spelling of {@link getId}. */
  id(): string {
    return 'ISO';
  }

  /** Always `iso8601`, the name that Unicode and Intl have for this calendar. */
  getCalendarType(): string {
    return 'iso8601';
  }

  /** js-joda's spelling of {@link getCalendarType}. */
  calendarType(): string {
    return 'iso8601';
  }

  /** `ISO`, whatever the style and the locale. */
  getDisplayName(style: NameStyle, locale: Locale): string {
    return checkType(style, 'TextStyle')._nameOf(this._typeName, 0, locale);
  }

  /** js-joda's spelling of {@link getDisplayName}. */
  displayName(style: NameStyle, locale: Locale): string {
    return this.getDisplayName(style, locale);
  }

  /** Whether a year has a 29 February by the Gregorian rule, which is applied before 1582 too. */
  isLeapYear(year: Long): boolean {
    return isLeap(remainder(year, 400));
  }

  /** The numbers that a field can have on any date, the same as `field.range()`. */
  range(field: TemporalField): ValueRange {
    return checkType(field, 'ChronoField').range();
  }

  /** -1, 0 or 1 by the IDs of the calendars. */
  compareTo(other: IsoCalendar | Known<'Chronology', never>): number {
    if ((other as MaybeInCalendar)?._tCalendar) return -other.compareTo(this);
    checkType(other, this._typeName);
    return 0;
  }

  /** Whether `other` is the ISO calendar, also of another copy of the package. */
  equals(other: unknown): boolean {
    return typeNameOf(other) === this._typeName;
  }

  /** There is only one ISO calendar, so any constant will do. */
  hashCode(): number {
    return 0;
  }

  /** Always `ISO`, the same as `getId`. */
  toString(): string {
    return 'ISO';
  }
}

const MAKERS =
  'date dateYearDay dateEpochDay dateNow localDateTime zonedDateTime epochSecond period prolepticYear eraOf eras resolveDate';

const needsChronology = (): never => {
  throw new DateTimeException('This bundle has no dates: call it on IsoChronology.INSTANCE of @t/local');
};

let standIn: IsoCalendar | undefined;

/** `IsoChronology.INSTANCE` if the program includes it, or else an equal whose other methods say what to import. */
export const isoChronology = <T>(): T =>
  (findIncluded('ISO') ??
    (standIn ??= Object.assign(
      new IsoCalendar(),
      ...MAKERS.split(' ').map((name) => ({ [name]: needsChronology })),
    ))) as T;
