import { DateTimeParseException, IllegalArgumentException } from '@t/core';
import { DateTimeFormatter } from '@t/format';
import { inferPattern } from '@t/format/all-locales';
import { LocalDateTime } from '@t/local';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test.each([
  [['25/12/2020', '', '03/04/2021'], 'dd/MM/uuuu'],
  [['12/25/2020 14:30:05', '1/2/2021 4:03:00'], 'M/d/uuuu H:mm:ss'],
  [['25122021', '01012022'], 'ddMMuuuu'],
  [['25 Dec 2020 14:30', '5 May 2020 09:00'], 'd MMM uuuu HH:mm'],
  [['May 5th, 2020 at 5:07 PM', 'June 21st, 2020 at 11:07 AM'], "MMMM d['st']['nd']['rd']['th'], uuuu 'at' h:mm a"],
  [['Sun Nov  6 08:49:37 1994', 'Tue Nov 15 08:49:37 1994'], 'EEE MMM ppd HH:mm:ss uuuu'],
  [['Tue, 01 Nov 2016 13:23:12 GMT'], 'EEE, dd MMM uuuu HH:mm:ss O'],
  [['Tue Oct 15 17:00:12 EDT 2019', 'Tue Jan 15 17:00:12 EST 2019'], 'EEE MMM dd HH:mm:ss z uuuu'],
  [['[10/Oct/2000:13:55:36 -0700]'], "'['dd/MMM/uuuu:HH:mm:ss XX']'"],
  [['2020-01-05T10:00:00Z', '2020-01-05T10:00:00.123+01:00'], "uuuu-MM-dd'T'HH:mm:ss[.SSS]XXX"],
  [['2020-07-02T03:04+02:00[Europe/Paris]'], "uuuu-MM-dd'T'HH:mmXXX'['VV']'"],
  [['2020-01-02', '2020-01-02 10:00'], 'uuuu-MM-dd[ HH:mm]'],
  [['2024-060'], 'uuuu-DDD'],
  [['3. März 2020', '25. Dezember 2021'], 'd. MMMM uuuu', 'de'],
  [['11 listopada 2018', '1 stycznia 2020'], 'd MMMM uuuu', 'pl'],
  [['5 de mayo de 2024', '16 de enero de 2024'], "d 'de' MMMM 'de' uuuu", 'es'],
  [['2020年3月3日', '2021年12月25日'], 'uuuu年M月d日', 'ja'],
])('%j has the pattern %s', (texts, pattern, locale = 'en') => {
  expect(inferPattern(texts)).toStrictEqual({ pattern, locale });
});

test('the options settle what the texts do not', () => {
  expect(inferPattern(new Set(['03/04/2020']), { locales: ['en-GB'] })).toEqual({
    pattern: 'dd/MM/uuuu',
    locale: 'en-GB',
  });
  expect(() => inferPattern(['03/04/2020'])).toThrow('set order');
});

test.each([
  [['25/12/2020', '26/12/2020', '2020-12-25'], "'25/12/2020' and '2020-12-25' have no pattern in common"],
  [['25/12/2020', '1370037600'], "'25/12/2020' and '1370037600' have no pattern in common"],
  [['1370037600', '2012'], "'1370037600' and '2012' have no pattern in common"],
  [['25/12/2020', '12/25/2020'], /'12\/25\/2020' is 2020-12-25, but .* reads '25\/12\/2020'/],
  [['25/12/20', '25/12/93'], /'25\/12\/93' is 1993-12-25, but .* reads '25\/12\/20', gives 2093-12-25/],
  [['15 Jan 2020 10:00 EST', '15 Jul 2020 10:00 EST'], 'gives 2020-07-15T10:00-04:00'],
  [['01-JAN-20'], 'letter case'],
  [['1370037600'], 'no pattern reads'],
])('%j has no pattern', (texts, message) => {
  expect(() => inferPattern(texts)).toThrow(message);
  expect(() => inferPattern(texts)).toThrow(DateTimeParseException);
});

test('it needs many texts, and one that is not blank', () => {
  expect(() => inferPattern([' '])).toThrow(IllegalArgumentException);
  expect(() => inferPattern('25/12/2020')).toThrow(TypeError);
  expect(() => inferPattern([2020])).toThrow(TypeError);
});

test('a column that a pattern printed gets a pattern that reads it back', () => {
  const first = LocalDateTime.of(2000, 1, 13, 0, 0);
  const minutes = fc.array(fc.nat(60 * 24 * 365 * 60), { minLength: 1, maxLength: 8 });
  const dates = fc.constantFrom(
    'd.M.uuuu',
    'MM/dd/uu',
    'uuuu/MM/dd',
    'd MMMM uuuu',
    'EEEE, d MMMM uuuu',
    'MMMM d, uuuu',
  );
  const times = fc.constantFrom(' HH:mm', ' H:mm:ss', ' HH:mm:ss.SSS');
  fc.assert(
    fc.property(minutes, dates, times, fc.constantFrom('en-US', 'de', 'fr', 'ru', 'it'), (offsets, date, time, tag) => {
      const values = [0, ...offsets].map((offset) => first.plusMinutes(offset));
      const texts = values.map((value) => value.format(DateTimeFormatter.ofPattern(date + time, tag)));
      const { pattern, locale } = inferPattern(texts);
      expect(texts.map((text) => LocalDateTime.parse(text, DateTimeFormatter.ofPattern(pattern, locale)))).toEqual(
        values,
      );
    }),
    { seed: 28, numRuns: 100 },
  );
});
