import { Instant } from '@t/core';
import * as L from '@t/format/fns/layout';
import { compile } from '@t/format/fns/pattern';
import { LocalDate, Month } from '@t/local';
import * as Dates from '@t/local/fns/local-date';
import * as Zoned from '@t/offset/fns/zoned-date-time';
import { expect, test } from 'vitest';

const short = L.layout`${L.day} ${L.shortMonth} ${L.year}`;
const numbers = L.layout`${L.paddedDay}.${L.paddedMonth}.${L.year}`;
const date = Dates.parse('2007-12-03');

test.each([
  [short, '3 DEZ 2007', 'de'],
  [short, '3 dec. 2007', 'en'],
  [L.layout`${L.longMonth} ${L.ordinalDay}, ${L.year}`, 'DECEMBER 3RD, 2007', 'en'],
  [L.layout`${L.day} ${L.shortMonth}. ${L.year}`, '3 Dez. 2007', 'de'],
  [L.layout`${L.day} ${L.shortMonth}. ${L.year}`, '3 Dez.. 2007', 'de'],
  [L.layout`${L.day} ${L.longMonth} ${L.year}`, '3 ARALIK 2007', new Intl.Locale('tr')],
  [L.layout`${L.longWeekday} [${numbers}] ${L.hour}h`, 'Monday [03.12.2007] 9h', 'en'],
  [L.layout`${L.day}/${L.month}/${L.twoDigitYear(1908)}`, '3/12/07', undefined],
])('reads a date from text %#', (layout, text, locale) => {
  expect(L.parseLocalDate(layout, text, locale)).toBe(date);
});

test.each([
  [L.layout`${L.ordinalDay} ${L.shortMonth} ${L.year}`, '3th Dec 2007', 0, "a name such as '1st'"],
  [short, '31 Feb 2024', 0, 'DayOfMonth'],
  [short, '3 Dez 2007', 2, "a name such as 'Jan'"],
  [short, '3 Dec 07', 6, '4 digits'],
  [short, '3 Dec 2007 ', 10, 'the end'],
  [numbers, '3.12.2007', 0, '2 digits'],
  [L.layout`${L.shortWeekday} ${numbers}`, 'Tue 03.12.2007', 0, 'weekday is both 2 and 1'],
  [L.layout`${numbers} ${L.longMonth}`, '03.12.2007 May', 0, 'month is both 12 and 5'],
  [L.layout`${numbers} ${L.hour}`, '03.12.2007 24', 0, 'hour'],
])('refuses text %# with its index and reason', (layout, text, index, reason) => {
  expect(() => L.parseLocalDate(layout, text, 'en')).toThrow(
    expect.objectContaining({ name: 'DateTimeParseException', index, message: expect.stringContaining(reason) }),
  );
  expect(L.tryParseLocalDate(layout, text, 'en')).toBeUndefined();
});

test.each([
  ['an hour of a date', () => L.formatLocalDate(L.hour, date), 'Unsupported field: hour'],
  ['a date without a day', () => L.tryParseLocalDate(L.layout`${L.month} ${L.year}`, 'x'), 'a part for the day'],
  ['12 hours without AM or PM', () => L.tryParseLocalTime(L.hour12, '1'), 'a part for the amPm'],
  ['seconds without minutes', () => L.tryParseLocalTime(L.layout`${L.hour} ${L.second}`, '1 01'), 'for the minute'],
  ['an instant without an offset', () => L.tryParseInstant(L.layout`${numbers} ${L.hour}`, ''), 'for the offset'],
  ['a part that does not exist', () => L.layout`${undefined}`, 'Expected a layout or a part of one, got undefined'],
  ['a part that needs an argument', () => L.layout`${L.fraction}`, 'Expected a layout or a part of one, got function'],
  ['a pattern for the template', () => L.layout('d MMM'), 'got string'],
  ['a pattern for a layout', () => L.formatLocalDate('d MMM', date), 'Expected a layout'],
  ['a locale without data', () => L.tryParseLocalDate(short, '3 Dec 2007', 'xx'), "no data for the locale 'xx'"],
  [
    'a zone for the locale',
    () => L.formatInstant(numbers, Instant.EPOCH.toPlain(), 'Europe/Paris'),
    'Expected a locale',
  ],
  ['a class for a plain value', () => L.formatLocalDate(numbers, LocalDate.EPOCH), 'toPlain'],
  ['no text', () => L.tryParseLocalDate(numbers, 20240301), 'Expected a string'],
  [
    'ordinals without data',
    () => L.tryParseMonthDay(L.layout`${L.month} ${L.ordinalDay}`, '1 1st', 'tlh'),
    "no data for the locale 'tlh'",
  ],
  [
    'a name of a zone to parse',
    () => L.tryParseInstant(L.layout`${numbers} ${L.hour} ${L.zoneName}`, ''),
    'only prints',
  ],
  ['a name of a zone for a date', () => L.formatLocalDate(L.shortZoneName, date), 'Unsupported field: zone'],
  ['ten digits of a fraction', () => L.fraction(10), 'valid values 1 - 9'],
])('%s is an error, also for tryParse', (_, work, message) => {
  expect(work).toThrow(message);
});

test('a formatter of a layout gives any type that the text holds', () => {
  const formatter = L.toFormatter(L.layout`${short} ${L.hour}:${L.minute} ${L.zoneId}`, 'en');
  const text = '3 Dec 2007 9:30 Asia/Tokyo';
  expect(`${Instant.parse(text, formatter)}`).toBe('2007-12-03T00:30:00Z');
  expect(formatter.parse(text, Month.from)).toBe(Month.DECEMBER);
  expect(() => Instant.parse('3 Dec 2007', L.toFormatter(short, 'en'))).toThrow('Cannot obtain Instant');
});

test.each([
  ['en-GB', '1st 2nd 3rd 4th 11th 12th 21st 23rd 31st'],
  ['fr-CA', '1er 2 3 4 11 12 21 23 31'],
  ['it', '1º 2 3 4 11 12 21 23 31'],
  ['de', '1. 2. 3. 4. 11. 12. 21. 23. 31.'],
  ['sv', '1:a 2:a 3:e 4:e 11:e 12:e 21:a 23:e 31:a'],
  ['zh-Hant', '1日 2日 3日 4日 11日 12日 21日 23日 31日'],
  ['pl', '1 2 3 4 11 12 21 23 31'],
])('the ordinal day in %s is as a date has it', (locale, expected) => {
  const days = [1, 2, 3, 4, 11, 12, 21, 23, 31].map((day) =>
    L.formatLocalDate(L.ordinalDay, Dates.of(2024, 1, day), locale),
  );
  expect(days.join(' ')).toBe(expected);
});

test.each([
  ['2024-07-01T12:00-07:00[America/Los_Angeles]', 'en', '-07:00 PDT Pacific Daylight Time'],
  ['2024-11-03T01:30-07:00[America/Los_Angeles]', 'en', '-07:00 PDT Pacific Daylight Time'],
  ['2024-11-03T01:30-08:00[America/Los_Angeles]', 'en', '-08:00 PST Pacific Standard Time'],
  ['2024-07-01T12:00+02:00[Europe/Berlin]', 'de', '+02:00 MESZ Mitteleuropäische Sommerzeit'],
  ['2024-07-01T12:00Z[UTC]', 'en', '+00:00 UTC Coordinated Universal Time'],
  ['2024-07-01T12:00+05:45', 'en', '+05:45 +05:45 +05:45'],
])('%s has the names of its own moment', (text, locale, expected) => {
  expect(
    L.formatZonedDateTime(L.layout`${L.numericOffset} ${L.shortZoneName} ${L.zoneName}`, Zoned.parse(text), locale),
  ).toBe(expected);
});

test.each(['MMMM do', 'Do MMMM'])('the pattern %s is refused with the part to use', (pattern) => {
  expect(() => compile(pattern)).toThrow('use the layout part ordinalDay');
});
