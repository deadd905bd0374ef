// What a calendar does for `DateTimeFormatter`, which knows none but ISO.
import { DAY_OF_MONTH, DAY_OF_WEEK, EPOCH_DAY, ERA, MONTH_OF_YEAR, YEAR, type Long, type TemporalAccessor, type TemporalField } from '@t/core';
import { checkAccessor, DateTimeException, intlCache, MAX_TAGS } from '@t/core/internal';
import { LocalTime } from '@t/local';
import { nameAt, TEXT_STYLES } from '../rules/names.js';
import { conflict, ParsedValues } from '../rules/parsed-values.js';
import { resolveOther } from '../rules/resolve-others.js';
import type { AbstractChronology } from './abstract-chronology.js';
import { isoOf } from './any-calendar.js';
import { CalendarFields } from './calendar-fields.js';

type Names = Record<number, string>;
type Choice = [name: string, value: number];

/** Any year serves to find a day in each month. */
const SAMPLE_YEAR = 1445;
/** More rounds than any honest chain of fields needs. */
const MAX_ROUNDS = 50;
/** The ordinals of the text styles in a date, with the length of the run of letters for each. */
const RUNS = [
  [2, 3],
  [0, 4],
  [4, 5],
];
const NAMED_PARTS: Partial<Record<string, [label: string, letter: string]>> = {
  era: ['Era', 'G'],
  month: ['MonthOfYear', 'M'],
};

const cached = /* @__PURE__ */ intlCache<Names>(MAX_TAGS);

function monthNames(calendar: AbstractChronology, style: number, locale: string): Names {
  const names: Names = {};
  for (let month = 1; month <= 12; month++)
    // The middle of the month is the same month on a host whose data differs by a day.
    names[month] = nameAt(calendar.getCalendarType(), 'month', calendar._startOf(SAMPLE_YEAR, month) + 14, style, locale);
  return names;
}

export function namesIn(calendar: AbstractChronology, label: string, style: number, locale: string): Names | undefined {
  if (label !== 'Era' && !(label === 'MonthOfYear' && calendar._hasOwnMonths)) return undefined;
  return cached(`${calendar} ${label} ${style} ${locale}`, () =>
    label === 'Era'
      ? Object.fromEntries(calendar.eras().map((era) => [era.getValue(), era._nameIn(style, locale)]))
      : monthNames(calendar, style, locale),
  );
}

/** Lenient parsing takes the names of every style. */
export function choicesIn(calendar: AbstractChronology, label: string, style: number, locale: string, isStrict: boolean): Choice[] | undefined {
  if (!namesIn(calendar, label, style, locale)) return undefined;
  return (isStrict ? [style] : TEXT_STYLES)
    .flatMap((one) => Object.entries(namesIn(calendar, label, one, locale)!))
    .map(([value, name]): Choice => [name, Number(value)])
    .sort(([a], [b]) => b.length - a.length);
}

export function lettersFor(calendar: AbstractChronology, partType: string, name: string, locale: string): [string] | undefined {
  const [label, letter] = NAMED_PARTS[partType] ?? [];
  if (!label || !namesIn(calendar, label, 0, locale)) return undefined;
  const hasName = ([style]: number[]): boolean => Object.values(namesIn(calendar, label, style, locale)!).includes(name);
  const [, length] = RUNS.find(hasName) ?? RUNS[0];
  return [letter === 'G' && length === 3 ? letter : letter!.repeat(length)];
}

export function shownIn(calendar: AbstractChronology, temporal: TemporalAccessor): TemporalAccessor {
  if (temporal instanceof CalendarFields && calendar.equals(temporal._calendar)) return temporal;
  const isPartOfDate =
    !checkAccessor(temporal).isSupported(EPOCH_DAY) &&
    [ERA, YEAR, MONTH_OF_YEAR, DAY_OF_MONTH, DAY_OF_WEEK].some((field) => temporal.isSupported(field));
  if (isPartOfDate) throw new DateTimeException(`Cannot show ${temporal} in ${calendar}: it has no whole date`);
  return new CalendarFields(calendar, isoOf(temporal) as TemporalAccessor);
}

function resolveDate(calendar: AbstractChronology, fields: Map<TemporalField, Long>, style: { name(): string }): number | undefined {
  const values = new ParsedValues(calendar, fields, style);
  const partial = new CalendarFields(calendar, LocalTime.MIDNIGHT, fields);
  let date: number | undefined;
  function settle(found: number | undefined): void {
    if (found !== undefined && (date ??= calendar._check(found)) !== found)
      conflict('the date', calendar.dateEpochDay(date), calendar.dateEpochDay(found));
  }
  for (let round = 0; round < MAX_ROUNDS; round++) {
    settle(calendar._resolve(values));
    const before = [...fields.keys()];
    for (const field of before) if (fields.has(field)) settle(resolveOther(values, field, partial, style));
    // As in the JDK, only a field that has been replaced calls for another round.
    if (before.every((field) => fields.has(field))) break;
  }
  return date;
}

/** Takes out the fields that the date has, which must agree with it. */
function crossCheck(fields: Map<TemporalField, Long>, date: TemporalAccessor): void {
  for (const [field, value] of fields) {
    if (!date.isSupported(field)) continue;
    if (date.getLong(field) !== value) conflict(field, value, date.getLong(field));
    fields.delete(field);
  }
}

export function parsedIn(
  calendar: AbstractChronology,
  fields: Map<TemporalField, Long>,
  style: { name(): string } | undefined,
  others: (date: number | undefined) => TemporalAccessor,
): TemporalAccessor {
  const date = style && resolveDate(calendar, fields, style);
  const parsed = new CalendarFields(calendar, others(date), fields);
  // 24:00 has moved the result to the next day, and without a date of its own the text may have given an instant.
  const written = date ?? parsed._day;
  if (written !== undefined) crossCheck(fields, calendar.dateEpochDay(written));
  return parsed;
}
