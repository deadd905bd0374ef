// Users' own fields, units, amounts, adjusters, queries and temporals.
import { ChronoField, ChronoUnit, Duration, Instant, IsoFields, Period, TemporalQueries, ValueRange } from '@t/core';
import {
  DayOfWeek,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Month,
  MonthDay,
  TemporalAdjusters,
  Year,
  YearMonth,
} from '@t/local';
import { OffsetDate, OffsetDateTime, OffsetTime, ZonedDateTime, ZoneId, ZoneOffset } from '@t/offset';
import { expect, test } from 'vitest';

const zoned = ZonedDateTime.parse('2024-05-17T10:15:30+02:00[Europe/Paris]');
const temporals = [
  Instant,
  Year,
  YearMonth,
  LocalDate,
  LocalTime,
  LocalDateTime,
  OffsetDate,
  OffsetTime,
  OffsetDateTime,
  ZonedDateTime,
].map((type) => type.from(zoned));
const accessors = [...temporals, ...[Month, DayOfWeek, MonthDay, ZoneOffset].map((type) => type.from(zoned))];

/** A field that is another plus 100. */
const shifted = (base) => ({
  isSupportedBy: (temporal) => temporal.isSupported(base),
  rangeRefinedBy: () => ValueRange.of(-1e9, 2e9),
  getFrom: (temporal) => temporal.getLong(base) + 100,
  adjustInto: (temporal, value) => temporal.with(base, value - 100),
});
const triple = (base) => ({
  isSupportedBy: (temporal) => temporal.isSupported(base),
  isDurationEstimated: () => base.isDurationEstimated(),
  getDuration: () => base.getDuration().multipliedBy(3),
  addTo: (temporal, amount) => temporal.plus(amount * 3, base),
  between: (start, end) => Math.trunc(start.until(end, base) / 3),
});
const firstField = (value) => ChronoField.values().find((field) => value.isSupported(field));

test.each(accessors)("%s reads a user's field and query", (value) => {
  const field = shifted(firstField(value));
  expect([value.isSupported(field), value.get(field), value.getLongBigInt(field)]).toEqual([
    true,
    value.get(firstField(value)) + 100,
    BigInt(value.get(firstField(value)) + 100),
  ]);
  expect([value.query((self) => self), value.query({ queryFrom: (self) => self })]).toEqual([value, value]);
});

test.each(temporals)("%s takes a user's field, unit, amount and adjuster", (value) => {
  const base = value.query(TemporalQueries.precision());
  const unit = triple(base);
  const later = value.plus(6, base);
  expect(value.with(shifted(firstField(value)), 102)).toStrictEqual(value.with(firstField(value), 2));
  expect([value.plus(2, unit), later.minus(2, unit), value.until(later, unit), value.isSupported(unit)]).toStrictEqual([
    later,
    value,
    2,
    true,
  ]);
  const amount = { addTo: (temporal) => temporal.plus(6, base), subtractFrom: (temporal) => temporal.minus(6, base) };
  expect([
    value.plus(amount),
    later.minus(amount),
    value.with(amount.addTo),
    value.with({ adjustInto: amount.addTo }),
  ]).toStrictEqual([later, value, later, later]);
  expect(() => value.with(() => Month.MAY)).toThrow(TypeError);
});

test("a user's unit truncates and measures durations, and a user's amount converts", () => {
  const unit = triple(ChronoUnit.MINUTES);
  expect(
    [
      LocalTime.of(10, 17).truncatedTo(unit),
      Duration.of(2, unit),
      Duration.from({ getUnits: () => [unit], get: () => 5 }),
      Period.from({ getUnits: () => [ChronoUnit.DAYS], get: () => 5 }),
    ].join(),
  ).toBe('10:15,PT6M,PT15M,P5D');
});

test("a user's unit gets the end of a span at the start's offset", () => {
  const ends = [];
  OffsetDateTime.parse('2024-01-01T00:00+01:00').until(OffsetDateTime.parse('2024-01-02T00:00Z'), {
    between: (_, end) => ends.push(`${end}`),
  });
  expect(ends).toEqual(['2024-01-02T01:00+01:00']);
});

test("a user's own temporal is asked with the standard constants", () => {
  const own = (date) => ({
    date,
    isSupported: (field) => field === ChronoField.EPOCH_DAY || field === ChronoField.MONTH_OF_YEAR,
    getLong: (field) => date.getLong(field),
    with: (field, value) => own(date.with(field, value)),
    plus: (amount, unit) => own(date.plus(amount, unit)),
    until: () => 0,
    query: (query) => (query === TemporalQueries.zoneId() ? ZoneId.of('Asia/Tokyo') : null),
  });
  const value = own(LocalDate.of(2024, 5, 17));
  expect(
    [
      LocalDate.from(value),
      Month.from(value),
      IsoFields.WEEK_OF_WEEK_BASED_YEAR.getFrom(value),
      ZoneId.from(value),
    ].join(),
  ).toBe('2024-05-17,MAY,20,Asia/Tokyo');
  expect(
    [Month.JUNE.adjustInto(value), TemporalAdjusters.lastDayOfMonth().adjustInto(value), Period.ofDays(1).addTo(value)]
      .map(({ date }) => date)
      .join(),
  ).toBe('2024-06-17,2024-05-31,2024-05-18');
  expect(() => LocalTime.from(value)).toThrow('it has no NanoOfDay');
});

test('a zoned value answers the standard queries', () => {
  expect(
    ['localDate', 'localTime', 'offset', 'zone', 'zoneId'].map((name) => zoned.query(TemporalQueries[name]())).join(),
  ).toBe('2024-05-17,10:15:30,+02:00,Europe/Paris,Europe/Paris');
  expect(['zone', 'zoneId'].map((name) => zoned.toOffsetDateTime().query(TemporalQueries[name]()))).toEqual([
    ZoneOffset.ofHours(2),
    null,
  ]);
});
