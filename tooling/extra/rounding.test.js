// Rounding agrees with Temporal's, in the functions and in the adjusters.
import { Duration, Instant } from '@t/core';
import { Rounding } from '@t/extra';
import * as fns from '@t/extra/fns/rounding';
import { ZonedDateTime, ZoneId } from '@t/offset';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { SEEDED } from '../laws/values.js';

const MODES = { nearest: 'halfCeil', down: 'floor', up: 'ceil' };
const mode = fc.constantFrom(...Object.keys(MODES));
const step = fc.constantFrom(
  [1, 'nanosecond'],
  [250, 'millisecond'],
  [1, 'second'],
  [1, 'minute'],
  [15, 'minute'],
  [30, 'minute'],
  [1, 'hour'],
  [2, 'hour'],
  [12, 'hour'],
  [1, 'day'],
);
const durationOf = ([count, unit]) => Duration.parse(Temporal.Duration.from({ [`${unit}s`]: count }).toString());

/** Gaps and overlaps of an hour, of half an hour, at midnight, and of a whole day. */
const CHANGES = [
  ['Europe/Paris', '2024-03-31T01:00:00Z'],
  ['Europe/Paris', '2024-10-27T01:00:00Z'],
  ['Australia/Lord_Howe', '2024-04-06T15:00:00Z'],
  ['Australia/Lord_Howe', '2024-10-05T15:30:00Z'],
  ['America/Sao_Paulo', '2018-11-04T03:00:00Z'],
  ['America/Sao_Paulo', '2019-02-17T02:00:00Z'],
  ['America/Havana', '2023-11-05T05:00:00Z'],
  ['Pacific/Apia', '2011-12-30T10:00:00Z'],
  ['Asia/Kathmandu', '1969-07-01T00:00:00Z'],
];
const distance = fc.oneof(
  fc.integer({ min: -7200, max: 7200 }),
  fc.integer({ min: -200, max: 200 }).map((n) => n * 450),
);
const zoned = fc
  .tuple(fc.constantFrom(...CHANGES), distance, fc.constantFrom(0, 1, 125e6, 5e8))
  .map(([[zone, change], seconds, nanos]) =>
    Instant.parse(change).plusSeconds(seconds).plusNanos(nanos).atZone(ZoneId.of(zone)),
  );

test.each([
  ['ZonedDateTime', 'ZonedDateTime', (value) => value],
  ['Instant', 'Instant', (value) => value.toInstant()],
  ['LocalDateTime', 'PlainDateTime', (value) => value.toLocalDateTime()],
  ['LocalTime', 'PlainTime', (value) => value.toLocalTime()],
])('%s rounds as in Temporal', (type, theirType, part) => {
  fc.assert(
    fc.property(zoned.map(part), step, mode, (value, [count, unit], how) => {
      fc.pre(unit !== 'day' || type.endsWith('DateTime'));
      const size = durationOf([count, unit]);
      const expected = Temporal[theirType]
        .from(`${value}`)
        .round({ smallestUnit: unit, roundingIncrement: count, roundingMode: MODES[how] });
      const rounded = value.with(Rounding[how](size));
      expect(Temporal[theirType].from(`${rounded}`).toString()).toBe(expected.toString());
      expect(fns[`round${type}`](value.toPlain(), size.toPlain(), how)).toEqual(rounded.toPlain());
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test('a step that falls in a gap or an overlap never takes a value the wrong way', () => {
  const ODD_CHANGES = [
    ['Pacific/Chatham', '2024-09-28T14:00:00Z'],
    ['Pacific/Chatham', '2024-04-06T14:00:00Z'],
    ['America/St_Johns', '2010-03-14T03:31:00Z'],
    ['America/St_Johns', '2010-11-07T02:31:00Z'],
    ['Antarctica/Troll', '2024-03-31T01:00:00Z'],
    ['America/Toronto', '1919-03-31T04:30:00Z'],
    ['Africa/Monrovia', '1972-01-07T00:44:30Z'],
  ];
  for (const [zone, change] of [...ODD_CHANGES, ...CHANGES])
    for (const minutes of [20, 45, 60, 90, 180, 720, 1440])
      for (let distance = -150; distance <= 150; distance += 10) {
        const value = Instant.parse(change).plus({ minutes: distance }).atZone(ZoneId.of(zone));
        const [down, up] = ['down', 'up'].map((how) => value.with(Rounding[how]({ minutes })));
        expect([down.isAfter(value), up.isBefore(value)], `${value} by ${minutes}`).toEqual([false, false]);
        expect(down.with(Rounding.down({ minutes }))).toEqual(down);
      }
});

test('going down into a gap stops at its end', () => {
  const value = ZonedDateTime.parse('2024-09-29T03:50+13:45[Pacific/Chatham]');
  expect(`${value.with(Rounding.down(Duration.ofHours(1)))}`).toBe('2024-09-29T03:45+13:45[Pacific/Chatham]');
});

test('a duration rounds as in Temporal', () => {
  const nanos = fc.oneof(
    fc.integer({ min: -9e15, max: 9e15 }),
    fc.integer({ min: -999, max: 999 }).map((n) => n * 45e10),
  );
  fc.assert(
    fc.property(nanos, step, mode, (nanoseconds, [count, unit], how) => {
      const expected = Temporal.Duration.from({ nanoseconds }).round({
        largestUnit: 'day',
        smallestUnit: unit,
        roundingIncrement: count,
        roundingMode: MODES[how],
      });
      expect(Rounding.roundDuration(Duration.ofNanos(nanoseconds), durationOf([count, unit]), how)).toEqual(
        Duration.parse(`${expected}`),
      );
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

test("the start of a period in a zone is Temporal's start of its first day", () => {
  const FIRST_DAYS = {
    day: (date) => date,
    week: (date) => date.subtract({ days: date.dayOfWeek - 1 }),
    month: (date) => date.with({ day: 1 }),
    quarter: (date) => date.with({ month: Math.ceil(date.month / 3) * 3 - 2, day: 1 }),
    year: (date) => date.with({ month: 1, day: 1 }),
  };
  fc.assert(
    fc.property(zoned, fc.constantFrom(...Object.keys(FIRST_DAYS)), (value, period) => {
      const date = FIRST_DAYS[period](Temporal.PlainDate.from(`${value.toLocalDate()}`));
      const start = value.with(Rounding.startOf(period));
      expect(start.toInstant().toEpochMilli()).toBe(date.toZonedDateTime(value.getZone().getId()).epochMilliseconds);
      expect(`${value.toLocalDateTime().with(Rounding.startOf(period))}`).toBe(`${date}T00:00`);
    }),
    { ...SEEDED, numRuns: 500 },
  );
});
