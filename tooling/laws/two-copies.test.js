// The ESM and CommonJS builds are two copies of each package, as two versions would be.
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { classes as esm } from '../oracle/library.js';
import { SEEDED, VALUES } from './values.js';

const cjs = Object.assign(
  {},
  ...['core', 'local', 'offset', 'format'].map((name) => createRequire(import.meta.url)(`@t/${name}`)),
);

test('they are two copies with the same exports', () => {
  expect(cjs.LocalDate).not.toBe(esm.LocalDate);
  expect(Object.keys(cjs).sort()).toEqual(Object.keys(esm).sort());
});

test.each(Object.keys(VALUES))('a %s of one is an instance of the other, and equal', (name) => {
  for (const value of fc.sample(VALUES[name], { ...SEEDED, numRuns: 10 })) {
    const twin = cjs[name].parse(`${value}`);
    expect([
      twin instanceof esm[name],
      value instanceof cjs[name],
      twin.equals(value),
      value.equals(twin),
      value instanceof cjs.Month,
    ]).toEqual([true, true, true, true, false]);
  }
});

test('fields, units, amounts, zones, adjusters, queries and formatters cross over', () => {
  const value = esm.LocalDateTime.of(2024, cjs.Month.JANUARY, 31, 10, 0).atZone(cjs.ZoneId.of('Europe/Paris'));
  const date = esm.LocalDate.from(value);
  expect(date.get(cjs.ChronoField.DAY_OF_YEAR)).toBe(31);
  expect(date.get(cjs.WeekFields.ISO.weekOfYear())).toBe(5);
  expect(
    `${date.plus(1, cjs.MONTHS).plus(cjs.Period.ofDays(1)).with(cjs.TemporalAdjusters.next(esm.DayOfWeek.MONDAY))}`,
  ).toBe('2024-03-04');
  expect(esm.Duration.ofSeconds(5).plus(cjs.Duration.ofSeconds(1)).get(cjs.SECONDS)).toBe(6);
  expect(esm.Period.ofDays(3).get(cjs.DAYS)).toBe(3);
  expect(date.query(cjs.TemporalQueries.precision()).equals(esm.DAYS)).toBe(true);
  expect([
    cjs.HOURS instanceof esm.ChronoUnit,
    cjs.YEAR instanceof esm.ChronoField,
    cjs.ZoneOffset.UTC instanceof esm.ZoneId,
    cjs.Clock.systemUTC() instanceof esm.Clock,
  ]).toEqual([true, true, true, true]);

  const formatter = new cjs.DateTimeFormatterBuilder().appendValue(esm.YEAR).appendPattern(' MMM d').toFormatter('en');
  expect(esm.LocalDate.parse(date.format(formatter), formatter)).toStrictEqual(date);
  expect(
    esm.LocalDate.parse(
      '2024-01-31',
      new esm.DateTimeFormatterBuilder().append(cjs.DateTimeFormatter.ISO_LOCAL_DATE).toFormatter(),
    ),
  ).toStrictEqual(date);
  expect(
    esm.LocalDate.parse(
      '2024 5 3',
      new esm.DateTimeFormatterBuilder().appendOptional(cjs.DateTimeFormatter.ofPattern('YYYY w e')).toFormatter('de'),
    ),
  ).toStrictEqual(date);
});

test('exceptions keep their hierarchy across copies', () => {
  expect(() => cjs.LocalDate.parse('x')).toThrow(esm.DateTimeParseException);
  expect(() => cjs.LocalDate.parse('x')).toThrow(esm.DateTimeException);
  expect(() => esm.ZoneId.of('Mars/Olympus')).toThrow(cjs.ZoneRulesException);
  expect(() => esm.Duration.FOREVER.toNanos()).toThrow(cjs.ArithmeticException);
  expect(new cjs.DateTimeException('x')).not.toBeInstanceOf(esm.DateTimeParseException);
});
