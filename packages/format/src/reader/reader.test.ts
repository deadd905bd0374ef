import { readFileSync } from 'node:fs';
import { DateTimeParseException, IllegalArgumentException } from '@t/core';
import { createDateReader } from '@t/format';
import { createDateReader as createTableReader, readDate, readTemporal, tryReadDate } from '@t/format/all-locales';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { settle } from '../../dist/esm/reader/options.js';
import { read } from '../../dist/esm/reader/read-text.js';
import { readByShape } from '../../dist/esm/reader/shapes.js';
import { tableLanguages } from '../../dist/esm/reader/words/table-languages.js';

const rowsOf = (file) =>
  readFileSync(new URL(`cases/${file}`, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => line.split('\t'));
const rows = ['real-dates.tsv', 'more-dates.tsv', 'reader-faults.tsv', 'edge-cases.tsv'].flatMap(rowsOf);

function outcome(text, options, call = readTemporal) {
  try {
    return String(call(text, options));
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
  ['2023-05-09 03:00-05:00', 'set offsets'],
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
      offsets: fc.boolean(),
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

  test('a text that is read by its shape has the value that the search gives it', () => {
    const numbers = fc.oneof(
      fc.constantFrom(0, 1, 2, 12, 13, 19, 20, 23, 24, 28, 29, 30, 31, 32, 59, 60, 99),
      fc.nat(31),
    );
    // For each pair of digits, another number or none.
    const changes = fc.array(fc.array(fc.option(numbers, { freq: 2 }), { minLength: 10, maxLength: 10 }), {
      minLength: 12,
      maxLength: 12,
    });
    const changed = (text, [...others]) =>
      text.replace(/\d\d?/g, (digits) => `${others.pop() ?? digits}`.padStart(2, '0').slice(-digits.length));
    let fitting = 0;
    fc.assert(
      fc.property(
        fc.constantFrom(...rows),
        fc.option(options, { freq: 2 }),
        changes,
        ([sample, own], other, column) => {
          const settings = settle(other ?? JSON.parse(own || '{}'), {}, tableLanguages);
          for (const text of [sample, ...column.map((others) => changed(sample, others))]) {
            const byShape = readByShape(text, settings);
            // The search also learns the shape, for the next text.
            const { value } = read(text, settings);
            if (byShape) expect(byShape, text).toEqual(value);
            if (byShape) fitting++;
          }
        },
      ),
      { ...SEEDED, numRuns: 2500 },
    );
    expect(fitting).toBeGreaterThan(3000);
  });
});

test.each([
  ['12/25/2020 14:30:05', '11/13/1999 00:00:00', '1999-11-13T00:00'],
  ['25 Dec 2020 2:30 PM', '14 Dec 2021 9:05 PM', '2021-12-14T21:05'],
  ['2020-12-25T14:30:05.120+01:00', '2021-01-30T01:02:03.004+01:00', '2021-01-30T01:02:03.004+01:00'],
  ['Fri Dec 25 14:30:05 EST 2020', 'Fri Dec 17 00:00:00 EST 2021', '2021-12-17T00:00-05:00'],
  ['2020年12月25日', '2021年10月31日', '2021-10-31'],
  ['令和6年3月1日', '令和7年4月2日', '2025-04-02'],
  ['2020-W10-5', '2020-W53-7', '2021-01-03'],
  ['2020-360T14:30:05Z', '2024-060T01:02:03Z', '2024-02-29T01:02:03Z'],
  ['20201225', '19991130', '1999-11-30'],
  ['1370037600123', '1000000000001', '2001-09-09T01:46:40.001Z'],
])('after %s, %s needs no search', (sample, text, expected) => {
  const settings = settle({}, {}, tableLanguages);
  read(sample, settings);
  expect(`${readByShape(text, settings)}`).toBe(expected);
});

test("a reader for all languages has defaults, which a call's options override", () => {
  const reader = createTableReader({ order: 'DMY' });
  const dates = [
    reader.readDate('03/04/2020'),
    reader.readDate('03/04/2020', { order: 'MDY' }),
    reader.readDate('5 мая 2020'),
  ];
  expect(dates.join()).toBe('2020-04-03,2020-03-04,2020-05-05');
  expect(() => createTableReader({ order: 'dmy' })).toThrow(IllegalArgumentException);
});
