// What the oracle does not compare: other locales, lists of calendars, and the formatter's other ways in.
import {
  Chronology,
  ChronoZonedDateTime,
  HijrahChronology,
  HijrahDate,
  JapaneseChronology,
  JapaneseDate,
  MinguoDate,
  ThaiBuddhistChronology,
} from '@t/chrono';
import { DAY_OF_MONTH, Duration, MONTH_OF_YEAR, YEAR, YEAR_OF_ERA, YEARS, FOREVER, ValueRange } from '@t/core';
import { BusinessDays, Rounding } from '@t/extra';
import {
  createMonthNames,
  DateTimeFormatter,
  DateTimeFormatterBuilder,
  FormatStyle,
  ParsePosition,
  ResolverStyle,
  TextStyle,
} from '@t/format';
import { IsoChronology, LocalDate, LocalDateTime, LocalTime, Month, YearMonth } from '@t/local';
import { expect, test } from 'vitest';

const [HIJRAH, JAPANESE, THAI] = [HijrahChronology, JapaneseChronology, ThaiBuddhistChronology].map(
  (type) => type.INSTANCE,
);
const iso = LocalDate.of(2024, 3, 1);
const of = (pattern, calendar, locale = 'en') => DateTimeFormatter.ofPattern(pattern, locale).withChronology(calendar);
const builder = () => new DateTimeFormatterBuilder();

test.each([
  ['GGGGy年M月d日', JAPANESE, 'ja', '令和6年3月1日'],
  ['GGGGGy.M.d', JAPANESE, 'ja', 'R6.3.1'],
  ['d MMMM G y', THAI, 'th', '1 มีนาคม พ.ศ. 2567'],
  ['d MMMM y G', HIJRAH, 'ar', '20 شعبان 1445 هـ'],
  ['Gy年M月d日', Chronology.of('roc'), 'zh-TW', '民國113年3月1日'],
  ['d/M/yy', THAI, 'th', '1/3/67'],
])('%s prints and reads in %s', (pattern, calendar, locale, text) => {
  const formatter = of(pattern, calendar, locale);
  expect([iso.format(formatter), calendar.date(iso).format(formatter.withChronology(null))]).toEqual([text, text]);
  expect(LocalDate.parse(text, formatter)).toEqual(iso);
  expect(formatter.getChronology()).toBe(calendar);
});

test('a formatter with ISO set shows any date in ISO', () => {
  const date = HijrahDate.from(iso);
  const long = DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG).withLocale('en');
  expect([DateTimeFormatter.ISO_DATE, long, of('y', IsoChronology.INSTANCE)].map((one) => date.format(one))).toEqual([
    '2024-03-01',
    'March 1, 2024',
    '2024',
  ]);
});

test('localized formats and templates follow the calendar', () => {
  const long = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.LONG, FormatStyle.SHORT)
    .withLocale('ja')
    .withChronology(JAPANESE);
  expect(`${LocalDateTime.parse('平成31年4月30日 9:05', long)}`).toBe('2019-04-30T09:05');
  expect(iso.format(DateTimeFormatter.ofLocalizedPattern('yMMMM').withLocale('th').withChronology(THAI))).toMatch(
    /^มีนาคม.* 2567$/,
  );
  expect(DateTimeFormatterBuilder.getLocalizedDateTimePattern(FormatStyle.SHORT, null, JAPANESE, 'ja')).toBe(
    'GGGGGy/M/d',
  );
});

test("a calendar's parse reads in that calendar unless the formatter has another", () => {
  expect(MinguoDate.parse('113-3-1', of('y-M-d', null)).isEqual(iso)).toBe(true);
  expect(MinguoDate.parse('2567-3-1', of('y-M-d', THAI)).isEqual(iso)).toBe(true);
  expect(`${ChronoZonedDateTime.parse('R6-3-1 9 Asia/Tokyo', of('GGGGGy-M-d H VV', JAPANESE))}`).toBe(
    'Japanese Reiwa 6-03-01T09:00+09:00[Asia/Tokyo]',
  );
});

test.each([
  ['STRICT', 'Heisei 31-05-01', undefined],
  ['SMART', 'Heisei 31-05-01', '2019-05-01'],
  ['SMART', 'Heisei 32-01-01', undefined],
  ['LENIENT', 'Heisei 32-01-01', '2020-01-01'],
])('the style %s reads %s as %s', (style, text, expected) => {
  const formatter = of('G y-MM-dd', JAPANESE).withResolverStyle(ResolverStyle[style]);
  expect(LocalDate.tryParse(text, formatter)?.toString()).toBe(expected);
});

test('a reduced value counts from its base date in the last calendar read', () => {
  const reduced = () =>
    builder()
      .appendValueReduced(YEAR, 2, 2, LocalDate.of(1950, 1, 1))
      .appendPattern('-MM-dd');
  expect(LocalDate.parse('67-03-01', reduced().toFormatter().withChronology(THAI))).toEqual(iso);
  const named = reduced()
    .appendPattern('[ ')
    .appendChronologyId(Chronology.getAvailableChronologies())
    .appendPattern("' era']");
  const formatter = named.optionalStart().appendLiteral(' Minguo').toFormatter().withChronology(THAI);
  const texts = ['13-03-01 Minguo era', '24-03-01 ISO era', '67-03-01 Minguo', '67-03-01'];
  expect(texts.map((text) => `${LocalDate.parse(text, formatter)}`)).toEqual(texts.map(() => '2024-03-01'));
});

test("without a list, a text may name ISO or the formatter's calendar", () => {
  const formatter = builder().appendChronologyId().appendPattern(' u-M-d').toFormatter().withChronology(THAI);
  const texts = ['ThaiBuddhist 2567-3-1', 'ISO 2024-3-1', 'Minguo 113-3-1'];
  expect(texts.map((text) => LocalDate.tryParse(text, formatter))).toEqual([iso, iso, undefined]);
  expect(() => builder().appendChronologyId(['Minguo'])).toThrow(TypeError);
});

test("a calendar's name decides the names that follow it", () => {
  const formatter = builder()
    .appendChronologyText(TextStyle.FULL, [HIJRAH, JAPANESE])
    .appendPattern(' d MMMM G y')
    .toFormatter('en');
  expect(JapaneseDate.from(iso).format(formatter)).toBe('Japanese Calendar 1 March Reiwa 6');
  expect(LocalDate.parse(HijrahDate.from(iso).format(formatter), formatter)).toEqual(iso);
});

test('the look-up of Gregorian months reads no Hijrah month', () => {
  const formatter = builder()
    .appendMonthName(createMonthNames(['en']))
    .appendPattern(' d y')
    .toFormatter('en')
    .withChronology(HIJRAH);
  expect(['Ramadan 1 1445', 'September 1 1445'].map((text) => LocalDate.tryParse(text, formatter)?.toString())).toEqual(
    ['2024-03-11', undefined],
  );
});

test('part of a date is never taken for ISO', () => {
  expect(of('y-M', THAI).parse('2567-3').get(YEAR)).toBe(2567);
  expect(() => YearMonth.parse('2567-3', of('y-M', THAI))).toThrow('it has no whole date');
  expect(() => Month.from(of('M', HIJRAH).parse('8'))).toThrow('Cannot obtain Month');
  expect(() => of('y', THAI).format(YearMonth.from(iso))).toThrow('Cannot show 2024-03 in ThaiBuddhist');
});

test('24:00, resolver fields and unresolved fields work in a calendar', () => {
  expect(`${LocalDateTime.parse('2567-3-1 24:00', of('y-M-d HH:mm', THAI))}`).toBe('2024-03-02T00:00');
  const narrowed = of('y-M-d E', HIJRAH).withResolverFields(YEAR_OF_ERA, MONTH_OF_YEAR, DAY_OF_MONTH);
  expect(LocalDate.parse('1445-8-20 Mon', narrowed)).toEqual(iso);
  expect(`${of('y-M-d', HIJRAH).parseUnresolved('1445-8-77', new ParsePosition(0))}`).toBe(
    '{YearOfEra=1445, MonthOfYear=8, DayOfMonth=77},Hijrah-umalqura',
  );
});

test("a user's field reads and resolves the calendar's fields", () => {
  const afterCentury = {
    getBaseUnit: () => YEARS,
    getRangeUnit: () => FOREVER,
    range: () => ValueRange.of(0, 99),
    rangeRefinedBy: () => ValueRange.of(0, 99),
    isDateBased: () => true,
    isTimeBased: () => false,
    isSupportedBy: (temporal) => temporal.isSupported(YEAR),
    getFrom: (temporal) => temporal.get(YEAR) - 1400,
    adjustInto: (temporal, value) => temporal.with(YEAR, 1400 + value),
    resolve(values) {
      values.set(YEAR, 1400 + values.get(afterCentury));
      values.delete(afterCentury);
      return null;
    },
  };
  const formatter = builder().appendValue(afterCentury).appendPattern('-M-d').toFormatter().withChronology(HIJRAH);
  expect([iso.format(formatter), LocalDate.parse('45-8-20', formatter)]).toEqual(['45-8-20', iso]);
  expect(HijrahDate.from(iso).with(afterCentury, 1).get(YEAR)).toBe(1401);
});

test('the adjusters of @t/extra count days in any calendar, and refuse to count its months', () => {
  expect(`${HijrahDate.from(iso).with(BusinessDays.plus(1))}`).toBe('Hijrah-umalqura AH 1445-08-23');
  const late = HijrahDate.from(iso).atTime(LocalTime.of(23, 55));
  expect(`${late.with(Rounding.nearest(Duration.ofMinutes(15)))}`).toBe('Hijrah-umalqura AH 1445-08-21T00:00');
  expect(() => HijrahDate.from(iso).with(Rounding.startOf('month'))).toThrow('knows only the ISO calendar');
});
