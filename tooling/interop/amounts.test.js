// An object of parts is an amount everywhere, and the durations of Temporal and Luxon are such objects.
import { Duration, Instant, Period } from '@t/core';
import * as Durations from '@t/core/fns/duration';
import * as Periods from '@t/core/fns/period';
import { DateRange, Interval, Rounding } from '@t/extra';
import * as Intervals from '@t/extra/fns/interval';
import { roundLocalTime } from '@t/extra/fns/rounding';
import { LocalDate, LocalTime } from '@t/local';
import * as Dates from '@t/local/fns/local-date';
import { Clock, InstantSource, ZonedDateTime } from '@t/offset';
import dayjs from 'dayjs';
import durationPlugIn from 'dayjs/plugin/duration.js';
import fc from 'fast-check';
import * as luxon from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { SEEDED } from '../laws/values.js';
import { classes, functions } from '../oracle/library.js';

dayjs.extend(durationPlugIn);

const TEXTS = {
  Instant: '2024-01-31T10:00:00Z',
  LocalDate: '2024-01-31',
  LocalTime: '23:15',
  LocalDateTime: '2024-01-31T23:15',
  Year: '2024',
  YearMonth: '2024-01',
  OffsetDate: '2024-01-31+01:00',
  OffsetTime: '23:15+01:00',
  OffsetDateTime: '2024-01-31T23:15+01:00',
  ZonedDateTime: '2024-01-31T02:30+01:00[Europe/Paris]',
};
const PARTS = 'years months weeks days hours minutes seconds milliseconds microseconds nanoseconds'.split(' ');

const someParts = (min) =>
  fc
    .subarray(PARTS, { minLength: 1, maxLength: 3 })
    .chain((names) => fc.record(Object.fromEntries(names.map((name) => [name, fc.integer({ min, max: 70 })]))));

function outcome(work) {
  try {
    return `${work()}`;
  } catch (error) {
    return error.name;
  }
}

describe.each(Object.entries(TEXTS))('%s', (type, text) => {
  const [value, fns] = [classes[type].parse(text), functions[type]];

  test.each(['plus', 'minus'])('%s takes parts as a period and then a duration, or refuses them', (move) => {
    fc.assert(
      fc.property(someParts(0), (parts) => {
        const all = Temporal.Duration.from(parts);
        const period = Period.of(all.years, all.months, all.weeks * 7 + all.days);
        const duration = Duration.parse(`${all.with({ years: 0, months: 0, weeks: 0, days: 0 })}`);
        const expected = outcome(() => value[move](period)[move](duration));
        const inLuxon = 'microseconds' in parts || 'nanoseconds' in parts ? [] : [luxon.Duration.fromObject(parts)];
        for (const amount of [parts, all, ...inLuxon]) {
          expect(outcome(() => value[move](amount))).toBe(expected);
          expect(outcome(() => fns.toString(fns[move](value.toPlain(), amount)))).toBe(expected);
        }
      }),
      { ...SEEDED, numRuns: 150 },
    );
  });

  test.each([
    ['no part', {}],
    ['only undefined parts', { days: undefined }],
    ['a singular key', { day: 1 }],
    ['a singular key beside a part', { years: 0, hour: 1 }],
    ['a singular key beside a whole period', { years: 0, months: 0, days: 0, hour: 1 }],
    ["js-joda's word for a part", { years: 0, months: 0, days: 0, millis: 1 }],
    ['a misspelt key', { years: 0, huors: 1 }],
    ['a part beside a plain duration', { ...Durations.ZERO, hours: 1 }],
    ['a fraction', { days: 1.5 }],
    ['a number in a string', { days: 0, hours: '1' }],
    ['a part that is null', { days: 0, hours: null }],
    ["Luxon's quarters", luxon.Duration.fromObject({ quarters: 1 })],
    ["Luxon's fractions", luxon.Duration.fromObject({ hours: 1.5 })],
    ["Luxon's invalid duration", luxon.Duration.invalid('no reason')],
    ["dayjs's duration", dayjs.duration(1, 'day')],
    ['a date of Temporal', Temporal.PlainDate.from('2024-01-01')],
    ['a date of Luxon', luxon.DateTime.utc(2024)],
  ])('refuses %s', (_, amount) => {
    expect(() => value.plus(amount)).toThrow(/^Expected /);
    expect(() => fns.minus(value.toPlain(), amount)).toThrow(/^Expected /);
  });
});

test('a zoned value moves as in Temporal, also through a gap on the way', () => {
  const start = ZonedDateTime.parse(TEXTS.ZonedDateTime);
  fc.assert(
    fc.property(someParts(0), (parts) => {
      const expected = Temporal.ZonedDateTime.from(`${start}`).add(parts);
      // In an overlap Temporal takes the earlier offset, and the JDK keeps the one it had.
      fc.pre(expected.month !== 10);
      expect(start.plus(parts)).toEqual(ZonedDateTime.parse(`${expected}`));
    }),
    { ...SEEDED, examples: [[{ months: 2, days: 1 }], [{ months: 2, hours: 1 }]] },
  );
});

const day = LocalDate.EPOCH;
const hour = Interval.parse('1970-01-01T00:00Z/PT1H');
const stopped = Clock.fixed(Instant.ofEpochSecond(100), classes.ZoneOffset.UTC);

test.each([
  [() => day.plus({ months: 1, days: -1 }), '1970-01-31'],
  [() => day.plus({ days: 2n, hours: undefined }), '1970-01-03'],
  [() => Dates.plus(0, { years: undefined, months: 0, days: 2n }), '2'],
  [() => Dates.plus(0, { years: 0, months: 0, days: 2, id: 7 }), '2'],
  [() => Duration.from({ weeks: 1, minutes: -1 }), 'PT167H59M'],
  [() => Duration.ofHours(1).minus(Temporal.Duration.from('PT0.000001001S')), 'PT59M59.999998999S'],
  [() => Duration.ofHours(1).dividedBy({ minutes: 25 }), '2'],
  [() => Duration.ofHours(1).compareTo({ minutes: 61 }), '-1'],
  [() => Durations.toString(Durations.plus(Durations.ZERO, luxon.Duration.fromISO('P1DT1H'))), 'PT25H'],
  [() => Period.from(Temporal.Duration.from('P1M2W')), 'P1M14D'],
  [() => Period.ofDays(1).minus({ weeks: 1 }), 'P-6D'],
  [() => Periods.toString(Periods.plus(Periods.ZERO, Temporal.Duration.from('P2W'))), 'P14D'],
  [() => Period.fromPlain(Temporal.Duration.from('P1Y2D')), 'P1Y2D'],
  [() => [...day.datesUntil(day.plusDays(8), { weeks: 1 })], '1970-01-01,1970-01-08'],
  [() => [...Dates.datesUntil(0, 15, Temporal.Duration.from('P1W1D'))], '0,8'],
  [() => [...DateRange.parse('1970-01-01/P8D').steps({ weeks: 1 })], '1970-01-01,1970-01-08'],
  [() => [...hour.steps({ minutes: 45 })], '1970-01-01T00:00:00Z,1970-01-01T00:45:00Z'],
  [() => [...Intervals.steps(hour.toPlain(), { minutes: 20 })].length, '3'],
  [() => LocalTime.of(14, 8).with(Rounding.down({ minutes: 15 })), '14:00'],
  [() => roundLocalTime(1, { seconds: 1 }, 'up'), '1000000000'],
  [() => Clock.offset(stopped, { seconds: 5 }).millis(), '105000'],
  [() => InstantSource.tick(stopped, { minutes: 1 }).millis(), '60000'],
  [() => Duration.from({ months: 1 }), 'UnsupportedTemporalTypeException'],
  [() => Period.from(Temporal.Duration.from('P1DT1H')), 'UnsupportedTemporalTypeException'],
  [() => Dates.datesUntil(0, 9, luxon.Duration.fromISO('P1DT12H')), 'UnsupportedTemporalTypeException'],
  [() => Period.fromPlain(Temporal.Duration.from('P2W')), 'TypeError'],
  [() => Periods.isZero(luxon.Duration.fromISO('PT1S')), 'TypeError'],
  [() => Periods.toString(luxon.Duration.fromObject({ quarters: 1 })), 'TypeError'],
])('%s', (work, expected) => {
  expect(outcome(work)).toBe(expected);
});
