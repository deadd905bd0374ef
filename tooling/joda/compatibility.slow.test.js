import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as original from '@js-joda/core';
import * as ours from '@t/joda';
import { expect, test } from 'vitest';
import { typeErrors } from '../types/compile.js';
import { root } from '../workspace/commands.js';
import { memberUses, programFor } from './typings.js';

const page = readFileSync(join(root, 'docs/migration.md'), 'utf8');

/** Members whose typings differ on purpose. docs/migration.md gives the reasons. */
const DIFFERENCES = [
  'ChronoUnit.compareTo',
  'DateTimeFormatter.parseUnresolved',
  'DateTimeFormatterBuilder.padNext',
  'Instant.MAX_SECONDS',
  'Instant.MIN_SECONDS',
  'LocalDate.until',
  'LocalTime.parse',
  'ZoneOffset.MAX_SECONDS',
  'ZoneRules.nextTransition',
  'ZoneRules.previousTransition',
  'ZoneRules.transition',
];

test('every public export of js-joda is there', () => {
  const names = Object.keys(createRequire(import.meta.url)('@js-joda/core'));
  expect(names.filter((name) => !(name in ours))).toEqual([]);
});

test("every member of js-joda's typings compiles against ours, but for the listed differences", () => {
  expect(memberUses.length).toBeGreaterThan(1000);
  expect(typeErrors(programFor('@js-joda/core'))).toEqual([]);
  expect(
    [
      ...new Set(typeErrors(programFor('@t/joda')).map(({ line }) => line.split('// ').at(-1).replace(/\(.*/, ''))),
    ].sort(),
  ).toEqual(DIFFERENCES);
  expect(DIFFERENCES.filter((member) => !page.includes(member))).toEqual([]);
});

test.each([
  (j) => j.LocalDate.EPOCH_0.plusDays(3).withMonth(j.Month.MAY).dayOfWeek(),
  (j) => j.LocalTime.of(7),
  (j) => j.LocalTime.ofSecondOfDay(61, 5000),
  (j) => j.LocalDateTime.of(2020, 2, 29),
  (j) => j.LocalDateTime.of(j.LocalDate.of(2020, 2, 29), j.LocalTime.NOON),
  (j) => j.LocalDateTime.ofEpochSecond(1e9, j.ZoneOffset.ofTotalMinutes(90)),
  (j) => j.Instant.ofEpochMicro(1_234_567).minusMicros(7),
  (j) =>
    j.Duration.ofHours(1)
      .plusDuration(j.Duration.ofMinutes(1))
      .plusSecondsNanos(1, 5)
      .minusDuration(j.Duration.ofSeconds(2)),
  (j) => [j.LocalDate.parse('2021-01-01').isoWeekOfWeekyear(), j.LocalDate.parse('2021-01-01').isoWeekyear()],
  (j) => j.LocalDateTime.parse('2020-01-02T03:04').query(j.LocalDate.FROM),
  (j) => j.DateTimeFormatter.ofPattern('dd.MM.yyyy').parse('03.04.2020', j.LocalDate.FROM),
  (j) =>
    j.LocalDate.parse(
      '2020x7',
      new j.DateTimeFormatterBuilder()
        .appendValue(j.ChronoField.YEAR)
        .appendLiteral('x')
        .appendPattern('D')
        .toFormatter(j.ResolverStyle.STRICT),
    ),
  (j) => j.nativeJs(new Date(1e12), j.ZoneOffset.UTC),
  (j) =>
    j
      .convert(j.LocalDate.of(2020, 1, 2), j.ZoneOffset.ofHours(2))
      .toDate()
      .toISOString(),
  (j) => j.convert(j.LocalDateTime.of(2020, 1, 2, 3, 4)).toEpochMilli(),
  (j) => j.ZonedDateTime.parse('2020-01-01T00:00Z[SYSTEM]').toInstant(),
  (j) => [
    j.IsoChronology.isLeapYear(2000),
    j.YearConstants.MIN_VALUE < 0,
    j.LocalTime.NANOS_PER_DAY,
    j.ChronoField.YEAR.baseUnit().duration(),
  ],
  (j) =>
    [j.Temporal, j.TemporalAccessor, j.ChronoLocalDate, j.LocalDate, j.TemporalAmount, j.LocalTime].map(
      (type) => j.LocalDate.of(2020, 1, 1) instanceof type,
    ),
  (j) => [
    j.ZoneOffset.UTC instanceof j.ZoneId,
    j.ZoneOffset.UTC instanceof j.ZoneRegion,
    j.ZoneId.of('UTC+01:00') instanceof j.ZoneRegion,
    j.ChronoUnit.DAYS instanceof j.TemporalUnit,
  ],
  (j) => {
    class Fortnights extends j.TemporalUnit {
      addTo = (temporal, amount) => temporal.plus(amount * 2, j.ChronoUnit.WEEKS);
      between = () => 0;
    }
    return j.LocalDate.of(2020, 1, 1).plus(2, new Fortnights());
  },
])("js-joda's spellings and extras give its results: %s", (use) => {
  expect(String(use(ours))).toBe(String(use(original)));
});

test("js-joda's errors can be caught as before", () => {
  expect(() => ours.LocalDate.parse('x')).toThrow(ours.DateTimeParseException);
  expect(() => ours.LocalDate.from(null)).toThrow(ours.NullPointerException);
  expect(() => ours.LocalDate.of(2020, 1, 1).plus({})).toThrow(ours.IllegalArgumentException);
  expect(() => ours.LocalDate.of(2020, 1, 1).plusDays(0.5)).toThrow(ours.ArithmeticException);
  expect(() => ours.ZoneId.of('Mars/Olympus')).toThrow(expect.objectContaining({ name: 'DateTimeException' }));
});

test('tedious, unchanged, encodes dates and times to the same bytes under the alias', () => {
  const encode = (...args) =>
    JSON.parse(
      execFileSync(process.execPath, [join(root, 'tooling/joda/tedious.js'), ...args], {
        encoding: 'utf8',
        maxBuffer: 2 ** 26,
      }),
    );
  const [before, after] = [encode(), encode('--alias')];
  expect([before.loaded, after.loaded]).toEqual([['js-joda'], ['@t/joda']]);
  expect(before.bytes.length).toBeGreaterThan(2000);
  expect(after.bytes).toEqual(before.bytes);
});
