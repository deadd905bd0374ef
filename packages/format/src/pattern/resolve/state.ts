// The state in which parsed fields become a date and a time, and the steps that every resolver takes.
import type { Long, PlainLocalDate, PlainLocalTime } from '@t/core';
import {
  addMonths,
  checkRange,
  DateTimeException,
  epochDayOf,
  printDate,
  printTime,
  yearRule,
  type Calendar,
} from '@t/core/internal';
import type { Rule } from '../element.js';
import type { NumberElement } from '../elements/number.js';
import { FieldValues } from './field-values.js';

// The ordinals of ResolverStyle.
export const STRICT = 0;
export const SMART = 1;
export const LENIENT = 2;

export interface TimeResolvers {
  resolveFields?(resolution: Resolution): void;
  resolve(resolution: Resolution): void;
}

type Reduced = readonly [element: NumberElement, digits: number, earlier: Reduced | undefined];

/** What has been read so far, and what has been made of it. An optional section that fails goes back to a copy. */
export interface Resolution {
  values: FieldValues;
  /** The calendar that was read last, or else the formatter's. Undefined for ISO. */
  _tCalendar?: Calendar;
  /** The reduced values so far, which a calendar that is read later gives other bases. */
  reduced?: Reduced;
  zone?: string;
  /** For a zone's name, a test of whether the zone bears it at an instant. */
  zoneName?: { holds(zone: string, millis: number): boolean };
  /** Which minutes of the day a phrase such as "in the morning" covers. */
  dayPeriod?: (minuteOfDay: number) => boolean;
  isLeapSecond?: boolean;
  readonly style: number;
  /** Set where the format may give a field of the time. */
  times?: TimeResolvers;
  /** Set where the format may give an era, a year of one, or a day of the year. */
  dates?: { resolve(resolution: Resolution): void };
  date?: PlainLocalDate;
  time?: PlainLocalTime;
  /** Days that a time such as 24:00 carries over. */
  excessDays: number;
}

/** What a pattern's letters bring, so that a program ships only those of its letters. */
export type Resolvers = Pick<Resolution, 'times' | 'dates'>;

export const startResolution = (
  style: number,
  { times, dates }: Resolvers = {},
  values: FieldValues = new FieldValues(),
): Resolution => ({
  values,
  style,
  times,
  dates,
  date: undefined,
  time: undefined,
  zone: undefined,
  excessDays: 0,
});

/** What an optional section reads into. */
export const copyOf = (found: Resolution): Resolution => ({ ...found, values: new FieldValues(found.values.last) });

export const check = <T extends number = number>(rule: Rule, value: Long): T =>
  checkRange(value, rule.label, rule.min, rule.max);

/** Removes a field, and checks its range unless the style is lenient. */
export function take(resolution: Resolution, rule: Rule, style: number = resolution.style): number {
  const value = resolution.values.take(rule)!;
  return style === LENIENT ? Number(value) : check(rule, value);
}

/** Takes the year, and the month or quarter of it if there is a `period`, and gives their first day. */
export const takeStart = (resolution: Resolution, period?: Rule, months = 1): PlainLocalDate =>
  addMonths(epochDayOf(take(resolution, yearRule, STRICT), 1, 1), period ? (take(resolution, period) - 1) * months : 0);

export function conflict(label: string, a: unknown, b: unknown): never {
  throw new DateTimeException(`Conflict: ${label} is both ${a} and ${b}`);
}

export function put({ values }: Resolution, rule: Rule, value: Long): void {
  if ((values.get(rule) ?? value) !== value) conflict(rule.label, values.get(rule), value);
  values.set(rule, value);
}

export function setDate(resolution: Resolution, date: PlainLocalDate): void {
  if ((resolution.date ??= date) !== date) conflict('the date', printDate(resolution.date), printDate(date));
}

export function setTime(resolution: Resolution, time: PlainLocalTime): void {
  if ((resolution.time ??= time) !== time) conflict('the time', printTime(resolution.time), printTime(time));
}

/** Refuses, in the strict style, a date that a week has carried into another month or year. */
export function strictly(
  resolution: Resolution,
  isWithin: boolean,
  label: string,
  date: PlainLocalDate,
): PlainLocalDate {
  if (isWithin || resolution.style !== STRICT) return date;
  throw new DateTimeException(`${label} leads to ${printDate(date)}, outside its month or year`);
}

/** A field as parsed, or as the resolved date or time has it. */
export function valueOf(found: Resolution, rule: Rule): Long | undefined {
  return found.values.get(rule) ?? derivedValue(found, rule);
}

export function derivedValue({ date, time }: Resolution, rule: Rule): Long | undefined {
  if (rule.part === '_date' && date !== undefined) return rule.get(date);
  if (rule.part === '_time' && time !== undefined) return rule.get(time);
}
