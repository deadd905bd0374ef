import {
  ChronoField,
  ChronoUnit,
  IllegalArgumentException,
  Period,
  TemporalQueries,
  UnsupportedTemporalTypeException,
} from '@t/core';
import {
  DayOfWeek,
  IsoChronology,
  IsoEra,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Month,
  MonthDay,
  Year,
  YearMonth,
} from '@t/local';
import * as DayOfWeekFns from '@t/local/fns/day-of-week';
import * as MonthFns from '@t/local/fns/month';
import { afterEach, expect, test, vi } from 'vitest';

const date = LocalDate.parse;
afterEach(() => vi.useRealTimers());

test.each([
  ['2024-01-31', '2024-05-01', 'P1M', '2024-01-31,2024-02-29,2024-03-31,2024-04-30'],
  ['2024-03-31', '2024-01-31', 'P-1M', '2024-03-31,2024-02-29'],
  ['2024-01-01', '2024-03-03', 'P1M1D', '2024-01-01,2024-02-02'],
  ['2024-01-01', '2024-01-01', 'P1D', ''],
  ['+999999999-11-30', '+999999999-12-31', 'P1M', '+999999999-11-30,+999999999-12-30'],
])('datesUntil goes from %s to %s by %s', (start, end, step, expected) => {
  expect([...date(start).datesUntil(date(end), Period.parse(step))].join()).toBe(expected);
});

test('datesUntil is lazy, can be walked twice, and checks its step at once', () => {
  const dates = LocalDate.MIN.datesUntil(LocalDate.MAX);
  const [[first], [, second]] = [dates, dates];
  expect([first, second]).toEqual([LocalDate.MIN, LocalDate.MIN.plusDays(1)]);
  for (const step of ['P0D', 'P1M-1D', 'P-1D'])
    expect(() => LocalDate.EPOCH.datesUntil(LocalDate.MAX, Period.parse(step))).toThrow(IllegalArgumentException);
});

test("now follows fake timers, in the host's zone", () => {
  vi.useFakeTimers({ now: new Date(2024, 1, 29, 23, 59, 58, 7) });
  expect([LocalDateTime, LocalDate, LocalTime, Year, YearMonth, MonthDay].map((type) => type.now()).join(' ')).toBe(
    '2024-02-29T23:59:58.007 2024-02-29 23:59:58.007 2024 2024-02 --02-29',
  );
});

test('eras and the chronology follow the JDK', () => {
  const iso = date('0000-12-31').getChronology();
  expect([date('0000-12-31').getEra(), date('0001-01-01').getEra()]).toEqual([IsoEra.BCE, IsoEra.CE]);
  expect(
    [
      iso.date(IsoEra.BCE, 44, 3, 15),
      iso.dateYearDay(2024, 60),
      iso.isLeapYear(1900),
      date('2024-02-29').with(IsoEra.BCE),
    ].join(),
  ).toBe('-0043-03-15,2024-02-29,false,-2023-02-28');
  expect(IsoEra.BCE.get(ChronoField.ERA)).toBe(0);
  expect(Period.ZERO.getChronology()).toBe(IsoChronology.INSTANCE);
});

test.each([
  [Month.MAY, ChronoUnit.MONTHS, true],
  [DayOfWeek.MONDAY, ChronoUnit.DAYS, false],
  [MonthDay.of(1, 1), null, true],
  [Year.of(1), ChronoUnit.YEARS, true],
  [LocalTime.NOON, ChronoUnit.NANOS, false],
  [LocalDate.EPOCH, ChronoUnit.DAYS, true],
])('%s answers the standard queries', (value, precision, hasChronology) => {
  expect(value.query(TemporalQueries.precision())).toBe(precision);
  expect(value.query(TemporalQueries.chronology())).toBe(hasChronology ? IsoChronology.INSTANCE : null);
  expect(value.query(TemporalQueries.localDate())).toBe(value instanceof LocalDate ? value : null);
  expect(value.query(TemporalQueries.zone())).toBeNull();
});

test.each([
  [Month, MonthFns],
  [DayOfWeek, DayOfWeekFns],
])('the constants of the class and of the functions match', (type, fns) => {
  expect(type.values().map((constant) => [fns[constant.name()], fns.valueOf(constant.name())])).toEqual(
    fns.values().map((plain) => [plain, plain]),
  );
  expect(() => type.valueOf('may')).toThrow(IllegalArgumentException);
});

test('toLocaleString shows the fields as they stand, and none that the value lacks', () => {
  expect(
    [
      date('2024-03-01'),
      LocalTime.of(0, 5),
      LocalDateTime.of(2024, 3, 1, 23, 59),
      YearMonth.of(2024, 3),
      MonthDay.of(2, 29),
    ].map((value) => value.toLocaleString('en-GB')),
  ).toEqual(['01/03/2024', '00:05:00', '01/03/2024, 23:59:00', '03/2024', '29/02']);
  expect(date('2024-03-01').toLocaleString('de', { dateStyle: 'long', timeZone: 'Pacific/Honolulu' })).toBe(
    '1. März 2024',
  );
  expect(() => date('2024-03-01').toLocaleString('de', { hour: 'numeric' })).toThrow(UnsupportedTemporalTypeException);
  expect(() => LocalTime.NOON.toLocaleString('de', { timeStyle: 'full' })).toThrow('timeZoneName');
});
