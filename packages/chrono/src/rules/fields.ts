// The built-in fields whose values depend on the calendar.
import { ValueRange, type TemporalField } from '@t/core';
import { checkRange, typeNameOf, type WeekRule } from '@t/core/internal';
import {
  addMonthsIn,
  lengthOf,
  monthAround,
  withEraIn,
  withYearIn,
  yearAround,
  type Around,
  type CalendarRules,
} from './days.js';
import { weekField } from './week-fields.js';

export interface DateField {
  get(calendar: CalendarRules, date: number): number;
  /** Takes a value within the field's outer range. */
  set(calendar: CalendarRules, date: number, value: number): number;
  /** Where the range depends on the date. */
  rangeAt?(calendar: CalendarRules, date: number): ValueRange;
}

const daysInto = (around: Around, calendar: CalendarRules, date: number): number => date - around(calendar, date)[0];

const dayOf = (around: Around, label: string): DateField => ({
  get: (calendar, date) => daysInto(around, calendar, date) + 1,
  set(calendar, date, day) {
    const [start, end] = around(calendar, date);
    return start - 1 + (calendar._shortensDays ? Math.min(day, end - start) : checkRange(day, label, 1, end - start));
  },
  rangeAt: (calendar, date) => ValueRange.of(1, lengthOf(around(calendar, date))),
});

/** A field that moves the date by some days for each step. */
const stepping = (days: number, get: DateField['get']): DateField => ({
  get,
  set: (calendar, date, value) => date + (value - get(calendar, date)) * days,
});

const alignedDayOf = (around: Around): DateField =>
  stepping(1, (calendar, date) => (daysInto(around, calendar, date) % 7) + 1);

const alignedWeekOf = (around: Around): DateField =>
  stepping(7, (calendar, date) => Math.floor(daysInto(around, calendar, date) / 7) + 1);

const countingMonths = (get: DateField['get']): DateField => ({
  get,
  set: (calendar, date, value) => addMonthsIn(calendar, date, value - get(calendar, date)),
});

/** By label. The other `ChronoField`s are the same in every calendar. */
const FIELDS: Partial<Record<string, DateField>> = {
  AlignedDayOfWeekInMonth: /* @__PURE__ */ alignedDayOf(monthAround),
  AlignedDayOfWeekInYear: /* @__PURE__ */ alignedDayOf(yearAround),
  DayOfMonth: /* @__PURE__ */ dayOf(monthAround, 'DayOfMonth'),
  DayOfYear: /* @__PURE__ */ dayOf(yearAround, 'DayOfYear'),
  AlignedWeekOfMonth: /* @__PURE__ */ Object.assign(/* @__PURE__ */ alignedWeekOf(monthAround), {
    rangeAt: (calendar: CalendarRules, date: number) =>
      ValueRange.of(1, Math.ceil(lengthOf(monthAround(calendar, date)) / 7)),
  }),
  AlignedWeekOfYear: /* @__PURE__ */ alignedWeekOf(yearAround),
  MonthOfYear: /* @__PURE__ */ countingMonths((calendar, date) => calendar._civilOf(date).month),
  ProlepticMonth: /* @__PURE__ */ countingMonths((calendar, date) => {
    const { year, month } = calendar._civilOf(date);
    return year * 12 + month - 1;
  }),
  YearOfEra: {
    get: (calendar, date) => calendar._yearOfEraAt(date),
    set: (calendar, date, year) => withYearIn(calendar, date, calendar.prolepticYear(calendar._eraAt(date), year)),
    rangeAt: (calendar, date) => calendar._yearsOfEraAt(date),
  },
  Year: { get: (calendar, date) => calendar._civilOf(date).year, set: withYearIn },
  Era: { get: (calendar, date) => calendar._eraAt(date).getValue(), set: withEraIn },
};

/** The labels of `IsoFields`, which only ISO has. */
const ISO_ONLY = ['DayOfQuarter', 'QuarterOfYear', 'WeekOfWeekBasedYear', 'WeekBasedYear'];

/** What a field of `WeekFields` has beyond the protocol. */
export interface OfWeeks {
  readonly weeks?: WeekRule;
  readonly kind?: string;
}

export const isBuiltIn = (field: unknown): boolean => ['ChronoField', 'DerivedField'].includes(typeNameOf(field)!);

export const isOfCalendar = (label: string): boolean => label in FIELDS;

/** For a built-in field: undefined if it is the same in every calendar, and null if this calendar lacks it. */
export function fieldIn(calendar: CalendarRules, field: TemporalField & OfWeeks): DateField | null | undefined {
  if (field.weeks) return weekField(field.weeks, field.kind!);
  const label = `${field}`;
  return ISO_ONLY.includes(label) || calendar._rangeOf(label) === null ? null : FIELDS[label];
}

/** The range of a built-in field over the whole calendar. */
export const outerRangeIn = (calendar: CalendarRules, field: TemporalField): ValueRange =>
  calendar._rangeOf(`${field}`) ?? field.range();
