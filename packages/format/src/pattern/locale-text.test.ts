// `tooling/engines/cases.js` has the cases that also run on other engines.
import { DateTimeException, IllegalArgumentException, IsoFields, JulianFields } from '@t/core';
import { DateTimeFormatter, DateTimeFormatterBuilder, ParsePosition, TextStyle } from '@t/format';
import * as fns from '@t/format/fns/pattern';
import { IsoChronology, LocalDate, LocalTime, YearMonth } from '@t/local';
import { ZonedDateTime } from '@t/offset';
import { describe, expect, test } from 'vitest';

const of = DateTimeFormatter.ofPattern;
const zoned = ZonedDateTime.parse('2007-12-03T15:04:05+01:00[Europe/Paris]');
const localized = (template, locale) => DateTimeFormatter.ofLocalizedPattern(template).withLocale(locale);

describe('a template', () => {
  test.each([
    ['yMd', 'en-US', '12/3/2007'],
    ['yMMMEd', 'en-US', 'Mon, Dec 3, 2007'],
    ['yMMMM', 'de-DE', 'Dezember 2007'],
    ['yMMMd', 'fr-FR', '3 déc. 2007'],
    ['Hm', 'de-DE', '15:04'],
    ['yQQQQ', 'ja-JP', '2007年第4四半期'],
    ['yMMMd', 'und', '2007 Dec 3'],
  ])('%s in %s prints as in JDK 25, and reads that', (template, locale, text) => {
    const formatter = localized(template, locale);
    expect(formatter.format(zoned)).toBe(text);
    expect(formatter.parseUnresolved(text, new ParsePosition(0))).not.toBeNull();
  });

  test("is a builder's step, and has a pattern", () => {
    const formatter = new DateTimeFormatterBuilder().appendLiteral('in ').appendLocalized('yMMM').toFormatter('en-US');
    expect(`${YearMonth.parse('in Dec 2007', formatter)}`).toBe('2007-12');
    expect(DateTimeFormatterBuilder.getLocalizedDateTimePattern('yMMMd', IsoChronology.INSTANCE, 'en')).toBe(
      'MMM d, y',
    );
  });

  test.each(['dM', 'yyyy-MM', 'MMMMMM', 'x'])('%s is invalid', (template) => {
    expect(() => DateTimeFormatter.ofLocalizedPattern(template)).toThrow(IllegalArgumentException);
  });

  test.each(['', 'yw', 'G', 'yQQQd'])("'%s' has no format", (template) => {
    expect(() => localized(template, 'en').format(zoned)).toThrow(DateTimeException);
  });

  test("never shows the week's year, which also aborts V8", () => {
    const outcome = (locale) => {
      try {
        return localized('yM', locale).format(LocalDate.of(2027, 1, 1));
      } catch (error) {
        return error.message;
      }
    };
    for (const locale of ['ksh', 'sc', 'gd']) expect(outcome(locale)).toMatch(/2027|the year of the week/);
  });
});

describe('quarters', () => {
  test.each([
    ['QQQ', 'fr', 'T4'],
    ['QQQQ', 'ru', '4-й квартал'],
    ['QQQQ', 'pl', 'IV kwartał'],
    ['QQQQ', 'pt-PT', '4.º trimestre'],
    ['qqqq', 'hu', '4. negyedév'],
    ['QQQQ', 'sr-Latn', 'četvrti kvartal'],
    ['QQQQQ', 'de', '4'],
  ])('%s in %s is %s, with the classes and the functions', (pattern, locale, text) => {
    expect(of(pattern, locale).format(zoned)).toBe(text);
    expect(of(pattern, locale).parse(text).get(IsoFields.QUARTER_OF_YEAR)).toBe(4);
    expect(fns.formatMonth(fns.withQuarterNames(fns.compile(pattern, locale)), 12)).toBe(text);
  });

  test('a builder has the same names, and in lenient parsing those of every style', () => {
    const builder = new DateTimeFormatterBuilder().parseLenient().appendText(IsoFields.QUARTER_OF_YEAR, TextStyle.FULL);
    const formatter = builder.toFormatter('fr');
    expect(formatter.format(zoned)).toBe('4e trimestre');
    expect(formatter.parse('T2').get(IsoFields.QUARTER_OF_YEAR)).toBe(2);
  });

  test('their table goes with that of the zones', () => {
    const compiled = fns.withQuarterNames(fns.compile('uuuu-MM-dd HH QQQQ z', 'de'));
    expect(fns.parseZonedDateTime(compiled, '2007-12-03 15 4. Quartal KST').zone).toBe('Asia/Seoul');
  });
});

test('a period of the day that holds noon is read as its middle', () => {
  expect(`${LocalTime.parse('siang', of('B', 'id'))}`).toBe('12:30');
});

describe('JulianFields', () => {
  test.each([
    [JulianFields.JULIAN_DAY, 2_454_438],
    [JulianFields.MODIFIED_JULIAN_DAY, 54_437],
    [JulianFields.RATA_DIE, 733_013],
  ])('%s is read, set, printed and parsed', (field, value) => {
    const formatter = new DateTimeFormatterBuilder().appendValue(field).toFormatter();
    expect(zoned.getLong(field)).toBe(value);
    expect(`${zoned.with(field, value + 1)}`).toBe('2007-12-04T15:04:05+01:00[Europe/Paris]');
    expect(`${LocalDate.parse(formatter.format(zoned), formatter)}`).toBe('2007-12-03');
    expect(LocalDate.EPOCH.with(field, field.range().getMinimum())).toEqual(LocalDate.MIN);
    expect(() => zoned.get(field)).toThrow('use getLong');
    expect(LocalTime.NOON.isSupported(field)).toBe(false);
  });

  test('the letter g is the modified Julian day', () => {
    expect(of('g').parseUnresolved('7', new ParsePosition(0)).getLong(JulianFields.MODIFIED_JULIAN_DAY)).toBe(7);
  });
});
