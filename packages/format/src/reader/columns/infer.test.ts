import { inferOptions, readDate, tryReadDate } from '@t/format/all-locales';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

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
    [['14/05/22', '31/06/22', '03/07/22'], { order: 'DMY' }],
    [['14/05/22', '32/06/22', '03/07/22'], { rivalOrders: ['YMD'] }],
    [['14-May-22', '32-Jun-22'], { rivalOrders: ['YMD'] }],
    [['32/06/22 10:00', '32/06/22 11:00', '14/05/22 12:00'], { rivalOrders: ['YMD'] }],
    [['98/05/22', '99/06/13', '14/05/22'], { order: 'YMD' }],
    [['98-JAN-07', '99-JAN-07', '03-JAN-07'], { order: 'YMD' }],
    [['98/05/22'], { order: 'YMD' }],
    [['03.04.2020', '05.16.2020'], { rivalOrders: ['MDY'] }],
    [['03.04.2020', '05.16.2020', '05.17.2020'], { order: 'MDY' }],
    [['Tue 05/03/2024', '04/03/2024'], {}],
    [['pon, 12 lis 2018', '11 lis 2018'], {}],
    [['5 sie 2020', '11 lis 2018'], {}],
    [['5 sie 2020', '6 sie 2020', '11 lis 2018'], { locales: ['pl'] }],
    [['Apr-05', 'Aug-62'], { monthYear: true }],
    [['04/05', '08/62'], { monthYear: true }],
    [['Apr-05', 'Apr-31', 'Feb-30'], {}],
    [['Apr-05', 'Aug-62', 'Apr-5'], {}],
    [['May 12', 'Aug-62'], {}],
    [['10142018', '01022018'], { order: 'MDY' }],
    [['14102018', '10142018'], {}],
    [['20181014', '20122018'], {}],
    [['1995010101', '1995010102', '1995010124'], { rivalOrders: ['YMD'] }],
    [['1995010101', '1995010170'], {}],
    [['1601011200'], {}],
    [['2020-01-01 03:00-05:00', '2020-01-01 14:00-05:00'], { offsets: true }],
    [['2020-01-01 03:00-05:00', '2020-07-01 14:00-04:00'], { offsets: true }],
    [['12/25/2020 14:00-05:00'], { order: 'MDY', offsets: true }],
    [['2020-01-01 08:00-10:00', '2020-01-01 22:00-06:00'], {}],
    [['2020-01-01 04:00-06:00', '2020-01-01 22:00-06:00', '2020-01-01 08:00-16:00'], {}],
    [[], {}],
  ])('%j proves %j', (texts, expected) => {
    expect(inferOptions(texts)).toStrictEqual(expected);
  });

  test.each([
    [['12/29', '01/03'], { year: 2020 }, { order: 'MDY' }],
    [['29-12 10:00', '01-03 10:00'], { year: 2020 }, { order: 'DMY' }],
    [['1370037600', '1601201912', '1600000000'], { order: 'DMY' }, { numbers: 'seconds' }],
    [['1995010101', '1995010102'], { order: 'YMD' }, { rivalOrders: ['YMD'] }],
    [[...Array(20).fill('1370037600'), '1370037600123'], { order: 'DMY' }, {}],
    [[...Array(20).fill('1370037600'), '20201225'], { order: 'DMY' }, {}],
    [['946684800000', '900001011200', '999999999999', '1370037600123'], {}, { numbers: 'millis' }],
    [['946684800000', '900001011200', '999999999999', '1370037600'], {}, {}],
  ])('%j with %j proves %j', (texts, options, expected) => {
    expect(inferOptions(texts, options)).toStrictEqual(expected);
  });

  test.each([
    ['17/06/# 20:10:40', 15, { rivalOrders: ['YMD'] }],
    ['17.06.#', 15, { rivalOrders: ['YMD'] }],
    ['17-Jun-#', 15, { rivalOrders: ['YMD'] }],
    ['17/06/#', 3, { order: 'DMY' }],
    ['31/12/#', 15, { order: 'DMY' }],
    ['30/06/#', 15, { order: 'DMY' }],
    ['#/06/17', 15, { order: 'DMY' }],
  ])('%s, counting up for %i rows, proves %j', (form, length, expected) => {
    const texts = Array.from({ length }, (_, i) => form.replace('#', `${i + 9}`.padStart(2, '0')));
    expect(inferOptions(texts)).toStrictEqual(expected);
  });

  test('the fifteenth of each month for years is no log', () => {
    const texts = Array.from({ length: 120 }, (_, i) => `15/${(i % 12) + 1}/${10 + Math.floor(i / 12)}`);
    expect(inferOptions(texts)).toStrictEqual({ order: 'DMY' });
  });

  test('a column of several languages is settled without losing a row', () => {
    const texts = ['May 2012', 'März 2010', '1. siječnja 2020', '11 listopada 2018'];
    expect(texts.map((text) => readDate(text, inferOptions(texts))).join()).toBe(
      '2012-05-01,2010-03-01,2020-01-01,2018-10-11',
    );
  });
});

describe('a mistyped row never gives another row a different date', () => {
  const readColumn = (texts) => {
    const options = inferOptions(texts);
    return texts.map((text) => tryReadDate(text, options)?.toString());
  };
  const part = (date, locale, options) => date.toLocaleString(locale, { ...options, timeZone: 'UTC' });
  const fieldsOf = (date) => {
    const [Y, M, D] = date.toISOString().slice(0, 10).split('-');
    return {
      Y,
      M,
      D,
      y: Y.slice(2),
      m: +M,
      d: +D,
      N: part(date, 'en', { month: 'short' }),
      E: part(date, 'en', { weekday: 'short' }),
    };
  };
  const dates = fc.array(
    fc.integer({ min: 0, max: 25_000 }).map((day) => new Date(day * 86_400_000)),
    { minLength: 2, maxLength: 5 },
  );

  function expectOthersKept(texts, row, mistyped) {
    const before = readColumn(texts);
    const after = readColumn(texts.with(row, mistyped));
    const changed = texts.filter((_, i) => i !== row && before[i] && after[i] && before[i] !== after[i]);
    expect(changed, `with ${mistyped}`).toEqual([]);
  }

  test('when one digit is wrong, left out or doubled', () => {
    const layouts = [
      'D/M/y',
      'M/D/y',
      'y/M/D',
      'D.M.y',
      'M.D.y',
      'y.M.D',
      'D.M.Y',
      'M.D.Y',
      'd/m/Y',
      'm/d/y',
      'Y-M-D',
      'D-N-y',
      'y-N-D',
      'E D/M/Y',
      'E D.M.y',
      'N-y',
      'M/y',
      'YMD',
    ];
    const slips = fc.oneof(fc.nat(9).map(String), fc.constantFrom('', '$&$&'));
    fc.assert(
      fc.property(dates, fc.constantFrom(...layouts), fc.nat(), fc.nat(), slips, (days, layout, n, place, slip) => {
        const texts = days.map(fieldsOf).map((fields) => layout.replace(/\w/g, (letter) => fields[letter]));
        const row = n % texts.length;
        const digits = [...texts[row].matchAll(/\d/g)];
        const { index } = digits[place % digits.length];
        expectOthersKept(texts, row, texts[row].slice(0, index) + texts[row].slice(index).replace(/\d/, slip));
      }),
      { seed: 12, numRuns: 4000 },
    );
  });

  test('when one letter is wrong or left out', () => {
    const locales = fc.constantFrom('pl', 'hr', 'cs', 'en-GB', 'pt', 'de', 'it');
    const slips = fc.constantFrom('', ...'aeijklnoprstu');
    fc.assert(
      fc.property(
        dates,
        locales,
        fc.constantFrom('long', 'short'),
        fc.nat(),
        fc.nat(),
        slips,
        (days, locale, month, n, place, slip) => {
          const texts = days.map((date) => part(date, locale, { day: 'numeric', month, year: 'numeric' }));
          const row = n % texts.length;
          const letters = [...texts[row].matchAll(/\p{L}/gu)];
          fc.pre(letters.length > 0);
          const { index } = letters[place % letters.length];
          expectOthersKept(texts, row, texts[row].slice(0, index) + slip + texts[row].slice(index + 1));
        },
      ),
      { seed: 12, numRuns: 600 },
    );
  });
});
