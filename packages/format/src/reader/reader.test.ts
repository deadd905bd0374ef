import { readFileSync } from 'node:fs';
import { DateTimeParseException, IllegalArgumentException } from '@t/core';
import { createDateReader } from '@t/format';
import { inferOptions, readDate, readTemporal, tryReadDate } from '@t/format/all-locales';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const rowsOf = (file) =>
  readFileSync(new URL(file, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => line.split('\t'));
const rows = [...rowsOf('real-dates.tsv'), ...rowsOf('more-dates.tsv')];

function outcome(text, options, read = readTemporal) {
  try {
    return String(read(text, options));
  } catch (error) {
    if (!(error instanceof DateTimeParseException) || !error.code) throw error;
    return `!${error.code}`;
  }
}

test.each(rows)('%s %s is %s', (text, options, expected) => {
  expect(outcome(text, options ? JSON.parse(options) : undefined)).toBe(expected);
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
  for (const options of [{ order: 'dmy' }, { locale: ['de'] }, { locales: ['zz'] }, { numbers: 'days' }])
    expect(() => tryReadDate('2020', options)).toThrow(IllegalArgumentException);
  for (const options of [null, 'de', { locales: 'de' }, { locales: [] }, { baseYear: '1950' }, { zone: 1 }])
    expect(() => tryReadDate('2020', options)).toThrow(TypeError);
  expect(() => readDate(2020)).toThrow(TypeError);
});

describe('inferOptions', () => {
  test.each([
    [['03/04/2020', '25/12/2020'], { order: 'DMY' }],
    [['03/04/2020', '12/25/2020', '2020-01-31', 'junk'], { order: 'MDY' }],
    [['03/04/2020', '25/12/2020', '12/25/2020'], {}],
    [['03/04/2020', '05.06.2020'], {}],
    [['12/25/2020', '05.06.2020'], {}],
    [['11 listopada 2018', '1. siječnja 2020'], { locales: ['hr'] }],
    [['11 listopada 2018', '1 stycznia 2020'], { locales: ['pl'] }],
    [['11 listopada 2018', '1. siječnja 2020', '1 stycznia 2020'], {}],
    [['11 listopada 2018'], {}],
    [['5. März 2020', '03/04/2020'], { locales: ['de'], order: null }],
    [['May 2012', 'März 2010', 'Julio 2009'], {}],
    [[], {}],
  ])('%j proves %j', (texts, expected) => {
    expect(inferOptions(texts)).toStrictEqual(expected);
  });

  test('a column of several languages is settled without losing a row', () => {
    const texts = ['May 2012', 'März 2010', '1. siječnja 2020', '11 listopada 2018'];
    expect(texts.map((text) => readDate(text, inferOptions(texts))).join()).toBe(
      '2012-05-01,2010-03-01,2020-01-01,2018-10-11',
    );
  });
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
