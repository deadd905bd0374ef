import { AdapterT } from '@t/adapters/mui';
import { Chronology } from '@t/chrono';
import { DateTimeFormatter, FormatStyle } from '@t/format';
import { LocalDate, LocalTime } from '@t/local';
import { expect, test } from 'vitest';
import { hostLocales } from './host.js';
import { measureLocalized } from './localized.js';
import { measureReader } from './reader.js';
import { measureTimes } from './times.js';

test('the reader reads what Intl prints in every locale, and gets nothing wrong', () => {
  const tallies = measureReader({ perStyle: 4, hostReaderEvery: 1 });
  for (const [name, { right, refused, wrong }] of Object.entries(tallies)) {
    expect(wrong, name).toEqual([]);
    expect(right / (right + refused.length), name).toBeGreaterThanOrEqual(name.startsWith('no locale') ? 0.95 : 0.995);
  }
});

test('the reader reads the times, parts of the day and zone names that Intl prints, and gets nothing wrong', () => {
  for (const [name, { right, refused, wrong }] of Object.entries(measureTimes({ perForm: 5, every: 9 }))) {
    expect(wrong, name).toEqual([]);
    expect(right / (right + refused.length), name).toBeGreaterThanOrEqual(0.9);
  }
});

test("localized formats equal Intl's and parse back, in a sample of locales", () => {
  const { cases, differ, notParsedBack } = measureLocalized({ perStyle: 1, every: 23 });
  expect(cases).toBeGreaterThan(300);
  expect([...differ, ...notParsedBack]).toEqual([]);
});

test("in every locale, each calendar's names and full format read back, unless Intl's has the year of the week", () => {
  const date = LocalDate.of(2024, 11, 21);
  const formatters = [DateTimeFormatter.ofPattern('G y LLLL d'), DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL)];
  const lost = hostLocales.flatMap((locale) =>
    [...Chronology.getAvailableChronologies()].slice(1).flatMap((calendar) =>
      formatters.flatMap((base) => {
        const formatter = base.withLocale(locale).withChronology(calendar);
        try {
          return LocalDate.parse(date.format(formatter), formatter).equals(date) ? [] : `${locale} ${calendar}`;
        } catch (error) {
          return error.message;
        }
      }),
    ),
  );
  expect(lost.filter((message) => !message.endsWith('the year of the week'))).toEqual([]);
  expect(lost.length).toBeLessThan(hostLocales.length / 20);
});

test('in every locale, the formatter and a picker read back the half of the day that they print', () => {
  const lost = hostLocales.filter((locale) => {
    const [formatter, adapter] = [DateTimeFormatter.ofPattern('hh:mm a', locale), new AdapterT({ locale })];
    const format = adapter.formats.keyboardDateTime12h;
    return ['2024-11-15T03:04', '2024-11-15T15:04'].some((text) => {
      const value = adapter.date(text);
      const isKept = formatter.parse(value.format(formatter), LocalTime.from).equals(value.toLocalTime());
      return !isKept || !adapter.isEqual(adapter.parse(adapter.formatByString(value, format), format), value);
    });
  });
  expect(lost).toEqual([]);
});
