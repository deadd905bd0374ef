import { expect, test } from 'vitest';
import { typeErrors } from './compile.js';

const PROGRAM = `
import { ChronoLocalDate, Chronology, HijrahDate, JapaneseChronology, JapaneseDate, JapaneseEra, MinguoEra } from '@t/chrono';
import type { ChronoLocalDateTime, ChronoPeriod, ChronoZonedDateTime, Era, HijrahChronology } from '@t/chrono';
import { DAYS, Period, TemporalQueries, YEAR, type Temporal } from '@t/core';
import { DateTimeFormatter, DateTimeFormatterBuilder, ResolverStyle, TextStyle } from '@t/format';
import { IsoChronology, IsoEra, LocalDate, LocalDateTime, LocalTime, TemporalAdjusters } from '@t/local';
import type { ZonedDateTime, ZoneId } from '@t/offset';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(value: Actual, ...check: Same<Actual, Expected> extends true ? [] : [never]) => void;
declare const iso: LocalDate, dateTime: LocalDateTime, zoned: ZonedDateTime, zone: ZoneId, date: HijrahDate, formatter: DateTimeFormatter;

is<HijrahDate>()(date.plus({ months: 1 }).with(YEAR, 1446).with(TemporalAdjusters.lastDayOfMonth()).minus(1, DAYS));
is<HijrahDate>()(date.atTime(LocalTime.NOON).atZone(zone).plus({ hours: 1 }).toLocalDate());
is<HijrahChronology>()(date.getChronology());
is<JapaneseDate>()(JapaneseChronology.INSTANCE.localDateTime(dateTime).toLocalDate());
is<JapaneseEra>()(JapaneseDate.from(iso).getEra());
is<JapaneseDate>()(formatter.parse('', JapaneseDate.from));
is<JapaneseDate | null>()(JapaneseChronology.INSTANCE.resolveDate(new Map(), ResolverStyle.SMART));
is<ChronoPeriod>()(date.until(iso));
is<Period>()(iso.until(date));
is<Chronology | null>()(formatter.withChronology(date.getChronology()).getChronology());
is<Chronology | null>()(date.query(TemporalQueries.chronology()));
export const orders = [iso.isBefore(date), date.isAfter(iso), iso.compareTo(date), zoned.isEqual(date.atTime(LocalTime.NOON).atZone(zone))];
export const dates: ChronoLocalDate[] = [iso, date].sort(ChronoLocalDate.timeLineOrder());
export const others: [ChronoLocalDateTime<LocalDate>, ChronoZonedDateTime, ChronoPeriod, Chronology, Era[], Temporal] =
  [dateTime, zoned, Period.ZERO, IsoChronology.INSTANCE, [IsoEra.CE, MinguoEra.ROC], date];
new DateTimeFormatterBuilder()
  .appendValueReduced(YEAR, 2, 2, date)
  .appendChronologyText(TextStyle.FULL, Chronology.getAvailableChronologies());
MinguoEra.ROC.getDisplayName(TextStyle.FULL, 'zh-TW');

// @ts-expect-error A date of another calendar is no LocalDate.
export const wrong: LocalDate = date;
// @ts-expect-error The era is of another calendar.
JapaneseDate.of(MinguoEra.ROC, 1, 1, 1);
// @ts-expect-error Values of different kinds have no order.
date.isBefore(zoned);
// @ts-expect-error Nor have these.
LocalTime.NOON.isBefore(date);
`;

test.each(['mts', 'cts'])('callers of the calendars in a .%s file get exact types', (extension) => {
  expect(typeErrors(PROGRAM, extension)).toEqual([]);
});
