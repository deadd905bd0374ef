import { PGlite } from '@electric-sql/pglite';
import { parsers, serializers, serializersWith, toPostgres } from '@t/adapters/postgres';
import { Duration, Instant, Period } from '@t/core';
import { DateRange, Interval } from '@t/extra';
import { LocalDate, LocalDateTime, LocalTime, YearMonth } from '@t/local';
import { ZoneId } from '@t/offset';
import { drizzle } from 'drizzle-orm/pglite';
import { afterAll, describe, expect, test } from 'vitest';
import { testDriver, testDrizzle } from './database.js';

const database = new PGlite({ parsers, serializers });
afterAll(() => database.close());
const query = async (...args) => (await database.query(...args)).rows;

describe('PGlite', () => testDriver(query));
describe('Drizzle on PGlite', () => testDrizzle(() => drizzle(database)));

test('the tables also serve a single query, with their own arrays and options', async () => {
  const times = [[LocalTime.MAX, null]];
  const options = { parsers, serializers: serializersWith({ truncate: true }) };
  expect(await query('select $1::time[] as times', [times], options)).toEqual([
    { times: [[LocalTime.parse('23:59:59.999999'), null]] },
  ]);
  await expect(query("select '[0:0]={2024-01-01}'::date[]", [], options)).rejects.toThrow('does not start at index 1');
});

test.each([
  ['date', Instant.EPOCH, 'Expected LocalDate for the type date, got Instant'],
  ['timestamp', Instant.EPOCH, 'Expected LocalDateTime'],
  ['timestamptz', LocalDateTime.of(2024, 1, 1, 0, 0), 'Expected Instant or'],
  ['date', LocalDate.of(2024, 1, 1).toPlain(), 'use fromPlain'],
  ['date', new Date(0), 'use fromDate'],
  ['daterange', DateRange.of(LocalDate.EPOCH, LocalDate.EPOCH), 'would lose the ends of the empty range'],
])('a %s refuses %s', async (type, value, message) => {
  await expect(query(`select $1::${type}`, [value])).rejects.toThrow(message);
});

test('toPostgres gives text for any class, and leaves the rest', () => {
  const others = [1, 'x', null, undefined, new Date(0), { _typeName: 'LocalDate' }, Buffer.from('x')];
  others.push({ period: Period.ZERO, duration: Duration.ZERO, note: 'for JSON' });
  expect([YearMonth.of(2024, 2), ZoneId.of('Asia/Tokyo'), [[LocalDate.EPOCH]], ...others].map(toPostgres)).toEqual([
    '2024-02',
    'Asia/Tokyo',
    [['1970-01-01']],
    ...others,
  ]);
  expect(toPostgres(Duration.ofNanos(-1999), { truncate: true })).toBe('PT-0.000001S');
  expect(() => toPostgres(Interval.of(Instant.EPOCH, Instant.ofEpochSecond(0, 1)), { truncate: true })).toThrow(
    'empty',
  );
  expect(() => toPostgres(LocalTime.NOON, { precision: 9 })).toThrow('precision');
});
