import { Duration, Instant } from '@t/core';
import * as extra from '@t/extra';
import * as BusinessDays from '@t/extra/fns/business-days';
import * as DateRange from '@t/extra/fns/date-range';
import * as HostZone from '@t/extra/fns/host-zone';
import * as Interval from '@t/extra/fns/interval';
import * as Order from '@t/extra/fns/order';
import * as Relative from '@t/extra/fns/relative';
import * as Rounding from '@t/extra/fns/rounding';
import * as Timestamp from '@t/extra/fns/timestamp';
import * as Weeks from '@t/extra/fns/weeks';
import { LocalDate } from '@t/local';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../laws/values.js';

const isClear = (error) =>
  error instanceof TypeError ? error.message.startsWith('Expected ') : error.name.endsWith('Exception');

const zoned = Timestamp.parseZonedDateTime('2024-03-31T01:30+01:00[Europe/Paris]');
const span = Interval.parse('2024-01-01T00:00Z/PT1H');
const range = DateRange.parse('2024-01-01/P1D');
const GOOD = [
  19_000,
  span.start,
  span,
  range,
  [range],
  zoned,
  zoned.dateTime,
  Duration.ofHours(1).toPlain(),
  'day',
  'en',
  LocalDate.EPOCH,
  Instant.EPOCH,
  Duration.ofHours(1),
];
const BAD = [
  undefined,
  null,
  1.5,
  NaN,
  2 ** 53,
  -1,
  '',
  'text',
  true,
  {},
  [],
  [null],
  new Date(0),
  () => 0,
  { weekend: 6 },
  { holidays: ['2024-01-01'] },
  { start: 1 },
  { style: 'tiny' },
];
const functions = [
  BusinessDays,
  DateRange,
  HostZone,
  Interval,
  Order,
  Relative,
  Rounding,
  Timestamp,
  Weeks,
  ...['BusinessDays', 'HostZone', 'Relative', 'Rounding', 'Timestamp', 'Weeks'].map((name) => extra[name]),
].flatMap(Object.entries);

test.each(functions)('%s gives a value or a clear error for any arguments', (_, call) => {
  const argument = fc.oneof({ arbitrary: fc.constantFrom(...GOOD), weight: 3 }, fc.constantFrom(...BAD));
  fc.assert(
    fc.property(fc.array(argument, { maxLength: 4, minLength: 1 }), (args) => {
      let result;
      try {
        result = call(...args);
      } catch (error) {
        return void expect(isClear(error), `${error}`).toBe(true);
      }
      expect(JSON.stringify(result, (_, value) => (Number.isNaN(value) ? 'NaN' : value)) ?? '').not.toContain('NaN');
    }),
    { ...SEEDED, numRuns: 600 },
  );
});

const TEXTS = [
  '2024-03-01 10:15:00.123456+00',
  '0044-03-15 12:00:00+00:53:28 BC',
  '2024-10-27T02:30:00+01:00[!Europe/Paris][u-ca=iso8601]',
  '2024-02-29 23:59:60',
  '2024-02-29',
  '10:15:30.5',
  '1 year -2 mons +3 days -04:05:06.7',
  'P1Y2M3DT4H5M6.7S',
  '2024-01-01T00:00Z/PT1H',
  'P1M/2024-03-31',
];
const typo = fc.tuple(fc.nat(50), fc.nat(2), fc.constantFrom('', ...'0169+-:./[]!TZP \n٣'));
const spoiled = fc
  .tuple(fc.constantFrom(...TEXTS), fc.array(typo, { maxLength: 2 }))
  .map(([text, typos]) =>
    typos.reduce((typed, [at, cut, added]) => typed.slice(0, at) + added + typed.slice(at + cut), text),
  );
const { Timestamp: stamps } = extra;

test.each([
  ...['Instant', 'OffsetDateTime', 'ZonedDateTime', 'LocalDateTime', 'LocalDate', 'LocalTime'].map((type) => [
    type,
    stamps[`tryParse${type}`],
    String,
  ]),
  ['an SQL interval', stamps.tryParseInterval, stamps.toIntervalText],
  ['Interval', extra.Interval.tryParse, String],
  ['DateRange', extra.DateRange.tryParse, String],
])('a spoiled text of %s is refused, or gives a value that prints and parses back', (_, tryParse, print) => {
  const values = fc.sample(spoiled, { ...SEEDED, numRuns: 5000 }).flatMap((text) => tryParse(text) ?? []);
  expect(values.length).toBeGreaterThan(50);
  expect(values.map((value) => tryParse(print(value)))).toEqual(values);
});
