import { readFileSync } from 'node:fs';
import { DateTimeParseException, IllegalArgumentException } from '@t/core';
import { createDateReader } from '@t/format';
import { readDate, readTemporal, tryReadDate } from '@t/format/all-locales';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const rowsOf = (file) =>
  readFileSync(new URL(`cases/${file}`, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => line.split('\t'));
const rows = ['real-dates.tsv', 'more-dates.tsv', 'reader-faults.tsv', 'edge-cases.tsv'].flatMap(rowsOf);

function outcome(text, options, read = readTemporal) {
  try {
    return String(read(text, options));
  } catch (error) {
    if (!(error instanceof DateTimeParseException) || !error.code) throw error;
    return `!${error.code}`;
  }
}

test.each(rows)('%s %s is %s', (text, options, expected) => {
  const result = outcome(text, options ? JSON.parse(options) : undefined);
  // A bare `!` stands for any refusal.
  expect(expected === '!' ? result[0] : result).toBe(expected);
});

test('the reader without a table reads the same rows, given their languages', () => {
  const reader = createDateReader({
    locales: ['en', 'de', 'es', 'fr', 'ru', 'cs', 'tr', 'el', 'fi', 'ca', 'ar-SY', 'vi', 'ja', 'th'],
    order: null,
  });
  const unnamed = rowsOf('real-dates.tsv').filter(
    ([text, options]) => !options.includes('locales') && !text.includes('listopada'),
  );
  expect(
    unnamed.map(([text, options]) => outcome(text, options ? JSON.parse(options) : undefined, reader.readTemporal)),
  ).toEqual(unnamed.map((row) => row[2]));
});

test.each([
  ['zh', '2022年5月6日 晚上9:15', '2022-05-06T21:15'],
  ['zh', '2023年8月9日 14:00 CST', '2023-08-09T14:00+08:00'],
  ['de', '6. Mai 2022, 9 Uhr abends', '2022-05-06T21:00'],
  ['de', '6.5.2022 09:00 Mitteleuropäische Sommerzeit', '2022-05-06T09:00+02:00'],
  ['en', 'March 8, 2023 at noon', '2023-03-08T12:00'],
  ['fr', '8 mars 2023 à midi', '2023-03-08T12:00'],
  ['pl', '3 października 2021 o 7:05', '2021-10-03T07:05'],
  ['ar', '2 نیسان 2020', '2020-04-02'],
])('the reader without a table reads in %s %s', (language, text, expected) => {
  const locales = [language === 'ar' ? 'ar-SY' : language];
  expect(outcome(text, undefined, createDateReader({ locales }).readTemporal)).toBe(expected);
});

test.each([
  ['2012', {}, '2012-01-01'],
  ['СЕНТЯБРЬ 2021', {}, '2021-09-01'],
  ['2019-09-24T23:57-08:00', {}, '2019-09-24'],
  ['1370037600', {}, '2013-05-31'],
  ['1370037600', { zone: 'Europe/Paris' }, '2013-06-01'],
  ['Sept. 7th', {}, '!incomplete'],
  ['1:07 PM', {}, '!incomplete'],
  ['1'.repeat(257), {}, '!too-long'],
])('readDate takes %s %j as %s', (text, options, expected) => {
  expect(outcome(text, options, readDate)).toBe(expected);
  expect(tryReadDate(text, options)?.toString()).toBe(expected[0] === '!' ? undefined : expected);
});

test.each([
  ['03/04/2020', "'03/04/2020' is 3 April or 4 March: set order to 'DMY' or 'MDY'"],
  ['11 listopada 2018', 'October in hr, November in pl: set locales'],
  ['۱ فروردین ۱۴۰۳', 'Persian calendar'],
  ['1 Ramadan 1445', 'Hijri calendar'],
  ['15 Nisan 5784', 'Hebrew calendar'],
  ['Mar  4 17:00:12', 'has a time but no year: set year'],
  ['Apr-05', 'set monthYear'],
  ['25122021', "set order to 'DMY' or 'MDY'"],
  ['3 days ago', 'relative phrase'],
  ['next Monday', 'relative phrase'],
  ['gestern', 'relative phrase'],
])('the message for %s names the cause', (text, cause) => {
  expect(() => readTemporal(text)).toThrow(cause);
});

test('an epoch count gives a date up to both ends of the range', () => {
  const dateAt = (seconds) => tryReadDate(seconds, { numbers: 'seconds' })?.toString();
  expect(['-31557014135596801', '-31557014135596800', '31556889832780799', '31556889832780800'].map(dateAt)).toEqual([
    undefined,
    '-999999999-01-01',
    '+999999999-12-31',
    undefined,
  ]);
});

test('wrong options throw, also from tryReadDate', () => {
  for (const options of [
    { order: 'dmy' },
    { locale: ['de'] },
    { locales: ['zz'] },
    { numbers: 'days' },
    { rivalOrders: ['X'] },
  ])
    expect(() => tryReadDate('2020', options)).toThrow(IllegalArgumentException);
  for (const options of [
    null,
    'de',
    { locales: 'de' },
    { locales: [] },
    { baseYear: '1950' },
    { zone: 1 },
    { year: '2024' },
    { monthYear: 1 },
    { rivalOrders: 'YMD' },
  ])
    expect(() => tryReadDate('2020', options)).toThrow(TypeError);
  expect(() => readDate(2020)).toThrow(TypeError);
});

describe('seeded properties', () => {
  const SEEDED = { seed: 6, numRuns: 6000 };
  const pieces = [...new Set(rows.flatMap(([text]) => text.match(/\d+|\p{L}+|./gu) ?? []))];
  const options = fc.record(
    {
      locales: fc.constantFrom(['en-US'], ['th'], ['ja', 'hr'], ['de']),
      order: fc.constantFrom('DMY', 'MDY', 'YMD'),
      numbers: fc.constantFrom('excel', 'nanos', 'seconds'),
      baseYear: fc.constantFrom(1900, 999_999_990),
      zone: fc.constant('Asia/Tokyo'),
      year: fc.constantFrom(2024, -999_999_999),
      monthYear: fc.boolean(),
      rivalOrders: fc.constant(['MDY', 'YMD']),
    },
    { requiredKeys: [] },
  );
  const edited = fc
    .tuple(fc.constantFrom(...rows.map(([text]) => text)), fc.nat(30), fc.nat(3), fc.constantFrom(...pieces))
    .map(([text, at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut));

  test('any text gives a value or a DateTimeParseException with a code', () => {
    const texts = fc.oneof(
      edited,
      fc.array(fc.constantFrom(...pieces), { maxLength: 40 }).map((parts) => parts.join('')),
      fc.string({ unit: 'binary' }),
      fc.stringMatching(/^-?\d{1,40}(\.\d{1,20})?$/),
    );
    fc.assert(
      fc.property(
        texts,
        options,
        (text, given) => outcome(text, given).length > 0 && outcome(text, given, readDate).length > 0,
      ),
      SEEDED,
    );
  });

  test('the short cut for common forms gives what the full search gives', () => {
    const written = fc
      .tuple(
        fc.date({ min: new Date('1500-01-01'), max: new Date('2600-01-01'), noInvalidDate: true }),
        fc.constantFrom('en', 'en-GB', 'de', 'es', 'it', 'pt', 'nl', 'sw', 'mfe', 'hr', 'pl'),
        fc.constantFrom('long', 'short'),
        fc.nat(7),
      )
      .map(([date, locale, width, form]) => {
        const [weekday, month] = ['weekday', 'month'].map((part) =>
          date.toLocaleString(locale, { [part]: width, timeZone: 'UTC' }).replace('.', ''),
        );
        const [day, year, iso] = [date.getUTCDate(), date.getUTCFullYear(), date.toISOString()];
        return [
          iso,
          iso.slice(0, 10),
          iso.slice(0, 19).replace('T', ' '),
          date.toUTCString(),
          `${weekday}, ${day} ${month} ${year}`,
          `${month} ${day}, ${year}`,
          `${day} ${month} ${year}`,
          `${day}/${date.getUTCMonth() + 1}/${year}`,
        ][form];
      });
    // A space in front keeps a text off the short cut.
    fc.assert(
      fc.property(
        fc.oneof(written, written, edited),
        options,
        (text, given) => outcome(text, given) === outcome(` ${text}`, given),
      ),
      SEEDED,
    );
  });
});
