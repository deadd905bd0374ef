import { Instant } from '@t/core';
import { createMonthNames, DateTimeFormatter, FormatStyle, TextStyle } from '@t/format';
import { LocalDate, LocalDateTime, Month } from '@t/local';
import { setDateTimeFormat, ZoneId } from '@t/offset';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';

const host = Intl.DateTimeFormat;

beforeAll(async () => {
  // The data files add themselves to whatever is Intl.DateTimeFormat while they load.
  await import('@formatjs/intl-datetimeformat/polyfill-force.js');
  for (const file of ['locale-data/en.js', 'locale-data/de.js', 'locale-data/ru.js', 'add-all-tz.js'])
    await import(`@formatjs/intl-datetimeformat/${file}`);
  setDateTimeFormat(Intl.DateTimeFormat);
  Intl.DateTimeFormat = vi.fn(() => expect.unreachable('the host was asked'));
});

afterAll(() => {
  Intl.DateTimeFormat = host;
  setDateTimeFormat();
});

test.each([
  ['Europe/Paris', '2024-07-01T12:00:00Z', '+02:00'],
  ['Europe/Paris', '1900-01-01T00:00:00Z', '+00:09:21'],
  ['Asia/Kolkata', '2024-01-01T00:00:00Z', '+05:30'],
  ['America/Boa_Vista', '2000-10-10T00:00:00Z', '-03:00'],
  ['Pacific/Apia', '2011-12-30T10:00:00Z', '+14:00'],
])('zone rules come from the implementation: %s at %s', (id, instant, offset) => {
  expect(`${Instant.parse(instant).atZone(ZoneId.of(id)).getOffset()}`).toBe(offset);
});

test('gaps and unknown zones work as with the host', () => {
  expect(`${LocalDateTime.parse('2024-03-31T02:30').atZone(ZoneId.of('Europe/Paris'))}`).toBe(
    '2024-03-31T03:30+02:00[Europe/Paris]',
  );
  expect(() => ZoneId.of('Mars/Olympus')).toThrow('Unknown time zone');
});

test('names come from the implementation', () => {
  expect(createMonthNames(['de']).get('MÄRZ')).toBe(Month.MARCH);
  expect(Month.OCTOBER.getDisplayName(TextStyle.FULL, 'de')).toBe('Oktober');
  expect(LocalDate.of(2007, 12, 3).format(DateTimeFormatter.ofPattern('EEEE d MMMM uuuu', 'de'))).toBe(
    'Montag 3 Dezember 2007',
  );
  expect(LocalDate.of(2007, 12, 3).format(DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG).withLocale('de'))).toBe(
    '3. Dezember 2007',
  );
  expect(() => createMonthNames(['fr']).get('mars')).toThrow("no data for the locale 'fr'");
});

test('a locale without data is refused, though a related one has it', () => {
  expect(Month.MAY.getDisplayName(TextStyle.FULL_STANDALONE, 'ru-KZ')).toBe('май');
  for (const locale of ['be', 'gsw', 'lb'])
    expect(() => Month.MAY.getDisplayName(TextStyle.FULL, locale)).toThrow(`no data for the locale '${locale}'`);
});

test("the names of zones come from the implementation, or from the JDK's", () => {
  const zoneOf = (pattern, name) => `${ZoneId.from(DateTimeFormatter.ofPattern(pattern, 'en').parse(name))}`;
  expect([zoneOf('z', 'KST'), zoneOf('zzzz', 'Eastern Standard Time')]).toEqual(['Asia/Seoul', 'America/New_York']);
});
