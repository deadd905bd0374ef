// Values go through a real PostgreSQL and come back as the text that it writes.
import { PGlite } from '@electric-sql/pglite';
import { Duration, Instant, Period } from '@t/core';
import { Timestamp } from '@t/extra';
import { ZoneOffset } from '@t/offset';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { SEEDED } from '../laws/values.js';

const database = new PGlite();
afterAll(() => database.close());

/** What the database prints for each of some texts, through an expression on `x`. */
async function printed(expression, texts) {
  const { rows } = await database.query(`select (${expression})::text as text from unnest($1::text[]) as x`, [texts]);
  return rows.map(({ text }) => text);
}

const micros = fc.oneof(fc.constant(0), fc.nat(999_999));
/** From 4000 BC to the year 200,000, and often in the years of local mean time and of today's rules. */
const seconds = fc.oneof(fc.integer({ min: -188e9, max: 6e12 }), fc.integer({ min: -4e9, max: 4e9 }));
const instants = fc
  .sample(fc.tuple(seconds, micros), { ...SEEDED, numRuns: 500 })
  .map(([whole, part]) => Instant.ofEpochSecond(whole, part * 1000));
/** The database builds each from numbers, so this does not rest on our own printing. */
const asNumbers = instants.map((instant) => `${instant.epochDay} days ${instant.nanoOfDay / 1000} microseconds`);
const IN_UTC = "timestamp 'epoch' + x::interval";

test.each(['UTC', 'Europe/Amsterdam', 'America/St_Johns', 'Asia/Kathmandu'])(
  'a timestamptz written in %s',
  async (zone) => {
    await database.exec(`set time zone '${zone}'`);
    const texts = await printed(`(${IN_UTC}) at time zone 'UTC'`, asNumbers);
    expect(texts.map(Timestamp.parseInstant)).toEqual(instants);
  },
);

test('a timestamp, a date and a time', async () => {
  const expected = instants.map((instant) => instant.atOffset(ZoneOffset.UTC).toLocalDateTime());
  expect((await printed(IN_UTC, asNumbers)).map(Timestamp.parseLocalDateTime)).toEqual(expected);
  expect((await printed(`(${IN_UTC})::date`, asNumbers)).map(Timestamp.parseLocalDate)).toEqual(
    expected.map((value) => value.toLocalDate()),
  );
  expect((await printed(`(${IN_UTC})::time`, asNumbers)).map(Timestamp.parseLocalTime)).toEqual(
    expected.map((value) => value.toLocalTime()),
  );
});

test('a timetz', async () => {
  const times = instants.map((instant, i) =>
    instant.atOffset(ZoneOffset.ofTotalSeconds((i - 250) * 225)).toOffsetTime(),
  );
  expect((await printed('x::timetz', times.map(String))).map(Timestamp.parseOffsetTime)).toEqual(times);
});

test('our own text of the years 1 to 9999 goes in, and comes back as text and as JSON', async () => {
  const common = instants.filter((instant) => /^(?!0000)\d{4}-/.test(`${instant}`));
  expect(common.length).toBeGreaterThan(200);
  for (const expression of ['x::timestamptz', "to_json(x::timestamptz) #>> '{}'"])
    expect((await printed(expression, common.map(String))).map(Timestamp.parseInstant)).toEqual(common);
});

const part = (max) => fc.oneof(fc.constantFrom(0, 1, -1), fc.integer({ min: -max, max }));
const amounts = fc
  .sample(fc.tuple(part(5000), part(100_000), part(9e11), part(999_999), fc.nat(15)), { ...SEEDED, numRuns: 2000 })
  .map(([months, days, whole, fraction, shown]) => ({
    // The styles write an interval by the parts that it has, so each mix of them is tried.
    period: Period.of(0, shown & 1 ? months : 0, shown & 2 ? days : 0).normalized(),
    duration: Duration.ofSeconds(shown & 4 ? whole : 0, shown & 8 ? fraction * 1000 : 0),
  }));

test.each(['postgres', 'postgres_verbose', 'sql_standard', 'iso_8601'])(
  'an interval in the style %s',
  async (style) => {
    await database.exec(`set intervalstyle = ${style}`);
    expect((await printed('x::interval', amounts.map(Timestamp.toIntervalText))).map(Timestamp.parseInterval)).toEqual(
      amounts,
    );
  },
);
