import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED, VALUES } from './values.js';

/**
 * Tests that what one copy of the libraries makes works in another. Each copy is all its exports in one object.
 * @param {Record<string, any>} ours
 * @param {Record<string, any>} theirs
 */
export function testCrossing(ours, theirs) {
  test.each(Object.keys(VALUES))('a %s of one is an instance of the other, and equal', (name) => {
    for (const text of fc.sample(VALUES[name], { ...SEEDED, numRuns: 10 }).map(String)) {
      const [value, twin] = [ours[name].parse(text), theirs[name].parse(text)];
      expect([
        twin instanceof ours[name],
        value instanceof theirs[name],
        twin.equals(value),
        value.equals(twin),
        value instanceof theirs.Month,
      ]).toEqual([true, true, true, true, false]);
    }
  });

  test('fields, units, amounts, zones, adjusters, queries and formatters cross over', () => {
    const value = ours.LocalDateTime.of(2024, theirs.Month.JANUARY, 31, 10, 0).atZone(theirs.ZoneId.of('Europe/Paris'));
    const date = ours.LocalDate.from(value);
    expect(date.get(theirs.ChronoField.DAY_OF_YEAR)).toBe(31);
    expect(date.get(theirs.WeekFields.ISO.weekOfYear())).toBe(5);
    expect(
      `${date.plus(1, theirs.MONTHS).plus(theirs.Period.ofDays(1)).with(theirs.TemporalAdjusters.next(ours.DayOfWeek.MONDAY))}`,
    ).toBe('2024-03-04');
    expect(ours.Duration.ofSeconds(5).plus(theirs.Duration.ofSeconds(1)).get(theirs.SECONDS)).toBe(6);
    expect(ours.Period.ofDays(3).get(theirs.DAYS)).toBe(3);
    expect(date.query(theirs.TemporalQueries.precision()).equals(ours.DAYS)).toBe(true);
    expect([
      theirs.HOURS instanceof ours.ChronoUnit,
      theirs.YEAR instanceof ours.ChronoField,
      theirs.ZoneOffset.UTC instanceof ours.ZoneId,
      theirs.Clock.systemUTC() instanceof ours.Clock,
    ]).toEqual([true, true, true, true]);

    const formatter = new theirs.DateTimeFormatterBuilder()
      .appendValue(ours.YEAR)
      .appendPattern(' MMM d')
      .toFormatter('en');
    expect(ours.LocalDate.parse(date.format(formatter), formatter)).toStrictEqual(date);
    expect(
      ours.LocalDate.parse(
        '2024-01-31',
        new ours.DateTimeFormatterBuilder().append(theirs.DateTimeFormatter.ISO_LOCAL_DATE).toFormatter(),
      ),
    ).toStrictEqual(date);
    expect(
      ours.LocalDate.parse(
        '2024 5 3',
        new ours.DateTimeFormatterBuilder()
          .appendOptional(theirs.DateTimeFormatter.ofPattern('YYYY w e'))
          .toFormatter('de'),
      ),
    ).toStrictEqual(date);
  });

  test('exceptions keep their hierarchy across copies', () => {
    expect(() => theirs.LocalDate.parse('x')).toThrow(ours.DateTimeParseException);
    expect(() => theirs.LocalDate.parse('x')).toThrow(ours.DateTimeException);
    expect(() => ours.ZoneId.of('Mars/Olympus')).toThrow(theirs.ZoneRulesException);
    expect(() => ours.Duration.FOREVER.toNanos()).toThrow(theirs.ArithmeticException);
    expect(new theirs.DateTimeException('x')).not.toBeInstanceOf(ours.DateTimeParseException);
  });
}
