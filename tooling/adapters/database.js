// What any driver must do with PostgreSQL. `npm test` runs it on PGlite, and the release checks on a server.
import * as columns from '@t/adapters/drizzle';
import { Duration, Instant, Period } from '@t/core';
import { DateRange, Interval } from '@t/extra';
import { LocalDate, LocalDateTime, LocalTime } from '@t/local';
import { OffsetTime, ZonedDateTime, ZoneOffset } from '@t/offset';
import { eq, sql } from 'drizzle-orm';
import { getTableConfig, integer, pgTable } from 'drizzle-orm/pg-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEEDED } from '../laws/values.js';

/** @typedef {(text: string, values?: unknown[]) => Promise<Record<string, any>[]>} Query */

/**
 * @param {number} min
 * @param {number} max
 */
const between = (min, max) => fc.noBias(fc.bigInt({ min: BigInt(min), max: BigInt(max) })).map(Number);
/** From 4700 BC to the year 290,000, and often around year 1 and in the years of local mean time and of today's rules. */
const date = fc
  .oneof(between(-2_430_000, 1e8), between(-720_000, -719_000), between(-50_000, 30_000))
  .map(LocalDate.ofEpochDay);
const time = fc.oneof(between(0, 86_399_999_999), fc.constant(0)).map((micros) => LocalTime.ofNanoOfDay(micros * 1000));
const dateTime = fc.tuple(date, time).map(([day, clock]) => day.atTime(clock));
const instant = dateTime.map((value) => value.toInstant(ZoneOffset.UTC));
const period = fc
  .tuple(between(-1e6, 1e6), fc.integer())
  .map(([months, days]) => Period.of(0, months, days).normalized());
const duration = fc
  .tuple(fc.oneof(between(-9e12, 9e12), between(-99, 99)), between(0, 999_999))
  .map(([seconds, micros]) => Duration.ofSeconds(seconds, micros * 1000));

/** Each Drizzle column's name, its type in SQL, and values. */
const TYPES = /** @type {const} */ ([
  ['localDate', 'date', date],
  ['localTime', 'time', time],
  [
    'offsetTime',
    'timetz',
    fc
      .tuple(time, between(-57_599, 57_599))
      .map(([clock, seconds]) => clock.atOffset(ZoneOffset.ofTotalSeconds(seconds))),
  ],
  ['localDateTime', 'timestamp', dateTime],
  ['instant', 'timestamptz', instant],
  ['periodAndDuration', 'interval', fc.record({ period, duration }, { noNullPrototype: true })],
  [
    'dateRange',
    'daterange',
    fc.tuple(date, between(1, 999)).map(([start, days]) => DateRange.of(start, start.plusDays(days))),
  ],
  [
    'interval',
    'tstzrange',
    fc.tuple(instant, between(1, 1e12)).map(([start, micros]) => Interval.of(start, start.plusNanos(micros * 1000))),
  ],
]);

const SESSIONS = [
  ['UTC', 'postgres'],
  ['Europe/Amsterdam', 'iso_8601'],
  ['America/St_Johns', 'sql_standard'],
  ['Pacific/Kiritimati', 'postgres_verbose'],
];

/**
 * @param {fc.Arbitrary<unknown>} values
 * @returns {unknown[]}
 */
const sampleOf = (values) => fc.sample(values, { ...SEEDED, numRuns: 40 });

/**
 * @param {Query} query
 * @param {string[]} session
 */
const enter = (query, session) =>
  query("select set_config('TimeZone', $1, false), set_config('IntervalStyle', $2, false)", session);

/** @param {Query} query */
export function testDriver(query) {
  describe.each(SESSIONS)('in %s with intervals as %s', (...session) => {
    test.each(TYPES)('%s comes back equal, alone and in arrays', async (_, type, arbitrary) => {
      await enter(query, session);
      const values = sampleOf(arbitrary);
      const each = values.map((_, i) => `$${i + 1}::${type} as "${i}"`);
      expect(Object.values((await query(`select ${each}`, values))[0])).toStrictEqual(values);
      const arrays = [[null, ...values], [], [values.slice(0, 2), [null, values[2]]]];
      const [row] = await query(`select $1::${type}[] as a, $2::${type}[] as b, $3::${type}[] as c`, arrays);
      expect(Object.values(row)).toStrictEqual(arrays);
    });
  });

  test.each([
    ['date', LocalDate.of(-43, 3, 15), 'make_date(-44, 3, 15)'],
    ['date', LocalDate.of(12_345, 1, 1), 'make_date(12345, 1, 1)'],
    ['timestamp', LocalDateTime.of(0, 2, 29, 1, 2, 3, 4000), 'make_timestamp(-1, 2, 29, 1, 2, 3.000004)'],
    ['timestamptz', ZonedDateTime.parse('1970-01-01T09:00:01+09:00[Asia/Tokyo]'), 'to_timestamp(1)'],
    ['timestamptz', Instant.EPOCH.atOffset(ZoneOffset.MAX), 'to_timestamp(0)'],
    ['interval', Duration.ofMillis(-90_500), 'make_interval(secs => -90.5)'],
    ['interval', Period.of(1, -2, 3), 'make_interval(0, 10, 0, 3)'],
  ])('the %s %s is what the server builds from numbers', async (type, value, built) => {
    expect(await query(`select $1::${type}::text = (${built})::text as same`, [value])).toEqual([{ same: true }]);
  });

  test('other columns and parameters are left to the driver', async () => {
    const values = [7, true, { a: 1 }, ['x', null], '2024-02-29', null, new Date(1)];
    const [row] = await query(
      'select $1::int a, $2::bool b, $3::jsonb c, $4::text[] d, $5::date e, $6::date f, $7::timestamptz g',
      values,
    );
    expect(Object.values(row)).toEqual([
      ...values.slice(0, 4),
      LocalDate.of(2024, 2, 29),
      null,
      Instant.ofEpochMilli(1),
    ]);
  });

  test.each([
    ['date', 'infinity'],
    ['timestamp', '-infinity'],
    ['timestamptz', 'infinity'],
    ['time', '24:00:00'],
    ['daterange', 'empty'],
    ['daterange', '[2024-01-01,)'],
    ['daterange', '[2024-01-01,infinity)'],
    ['tstzrange', '(,)'],
    ['tstzrange', '["2024-01-01 00:00:00+00","2024-01-02 00:00:00+00"]'],
  ])('the %s %s is an error that names it, and can be read as text', async (type, text) => {
    await enter(query, SESSIONS[0]);
    const message = RegExp(`The ${type} '${text.replace(/\W/g, '\\$&')}' is no \\w+: select it as column::text`);
    await expect(query(`select $1::${type}`, [text])).rejects.toThrow(message);
    await expect(query(`select array[$1::${type}]`, [text])).rejects.toThrow(message);
    expect(await query(`select $1::${type}::text as text`, [text])).toEqual([{ text }]);
  });

  test.each(['German', 'SQL', 'Postgres'])('the date style %s is an error that says so', async (style) => {
    await query("select set_config('DateStyle', $1, false)", [style]);
    for (const type of ['date', 'timestamptz'])
      await expect(query(`select now()::${type}`)).rejects.toThrow('set DateStyle to ISO');
    await query('reset DateStyle');
  });

  const fine = Instant.ofEpochSecond(0, 1);
  test.each([
    ['timestamptz', fine],
    ['timestamptz[]', [fine]],
    ['timestamp', LocalDate.EPOCH.atTime(LocalTime.MAX)],
    ['time', LocalTime.MAX],
    ['timetz', OffsetTime.of(LocalTime.MAX, ZoneOffset.UTC)],
    ['interval', Duration.ofNanos(-1)],
    ['tstzrange', Interval.of(Instant.EPOCH, fine)],
  ])('nanoseconds in a %s are an error', async (type, value) => {
    await expect(async () => query(`select $1::${type}`, [value])).rejects.toThrow(
      /would round .* set the option truncate/,
    );
  });
}

/** @param {() => import('drizzle-orm/pg-core').PgDatabase<any>} connection */
export function testDrizzle(connection) {
  /**
   * @param {string} name
   * @param {Record<string, any>} fields
   * @returns {Promise<any>}
   */
  async function tableOf(name, fields) {
    const table = pgTable(name, { id: integer(), ...fields });
    const definitions = getTableConfig(table).columns.map((column) => `"${column.name}" ${column.getSQLType()}`);
    await connection().execute(sql.raw(`create table "${name}" (${definitions})`));
    return table;
  }

  const parts = /** @type {const} */ ([
    ['period', 'interval', period],
    ['duration', 'interval', duration],
  ]);
  test.each([...TYPES, ...parts])(
    'the column %s keeps values, arrays and nulls, and finds a row',
    async (name, _, arbitrary) => {
      const db = connection();
      const column = /** @type {any} */ (columns[name]);
      const table = await tableOf(name, { one: column(), many: column('list').array() });
      const rows = [...sampleOf(arbitrary), null].map((one, id) => ({ id, one, many: one && [one, null] }));
      await db.insert(table).values(rows);
      for (const [zone] of SESSIONS) {
        await db.execute(sql`select set_config('TimeZone', ${zone}, false)`);
        expect(await db.select().from(table).orderBy(table.id)).toStrictEqual(rows);
      }
      expect(await db.select().from(table).where(eq(table.one, rows[3].one))).toContainEqual(rows[3]);
    },
  );

  test('a placeholder takes a value or null', async () => {
    const table = await tableOf('prepared', { due: columns.localDate() });
    const insert = connection()
      .insert(table)
      .values({ due: sql.placeholder('due') })
      .returning()
      .prepare('insert');
    for (const due of [LocalDate.EPOCH, null]) expect(await insert.execute({ due })).toEqual([{ id: null, due }]);
  });

  test("a column's precision counts, and only truncate cuts", async () => {
    const db = connection();
    const table = await tableOf('precise', {
      exact: columns.instant({ precision: 3 }),
      cut: columns.instant('cut', { precision: 3, truncate: true }),
      length: columns.duration({ precision: 0, truncate: true }),
    });
    const fine = Instant.ofEpochSecond(-1, 999_999_000);
    await expect(async () => db.insert(table).values({ exact: fine })).rejects.toThrow('to 3 digits');
    expect(
      await db
        .insert(table)
        .values({ cut: fine, length: Duration.ofMillis(-1900) })
        .returning(),
    ).toEqual([{ id: null, exact: null, cut: Instant.ofEpochMilli(-1), length: Duration.ofSeconds(-1) }]);
  });

  test('a column refuses what it would lose', async () => {
    const db = connection();
    const table = await tableOf('strict', { length: columns.duration(), due: columns.localDate() });
    await expect(async () => db.insert(table).values({ due: Instant.EPOCH })).rejects.toThrow('Expected LocalDate');
    await expect(async () => db.insert(table).values({ length: Period.ofDays(1) })).rejects.toThrow(
      'Expected Duration',
    );
    await db.insert(table).values({ length: '1 day' });
    await expect(db.select().from(table)).rejects.toThrow('is no Duration');
  });
}
