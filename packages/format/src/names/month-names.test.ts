import { IllegalArgumentException } from '@t/core';
import { createMonthNames } from '@t/format';
import { monthNames } from '@t/format/all-locales';
import { describe, expect, test } from 'vitest';

describe.each([
  ['the table', (name, locale) => monthNames.get(name, [locale])],
  ['Intl', (name, locale) => createMonthNames([locale]).get(name)],
])('from %s', (_, get) => {
  test.each([
    ['MÄRZ', 'de', 3],
    ['Ma\u0308rz', 'de', 3],
    ['Mrz.', 'de', 3],
    ['Maerz', 'de', 3],
    ['Sept.', 'en-US', 9],
    ['Sep', 'en-GB', 9],
    ['setiembre', 'es', 9],
    ['сентябрь', 'ru', 9],
    ['СЕНТЯБРЯ', 'ru', 9],
    ['NİSAN', 'tr', 4],
    ['MAYIS', 'tr', 5],
    ['ΜΑΡΤΙΟΣ', 'el', 3],
    ['fevrier', 'fr', 2],
    ['\u200fيناير\u200e', 'ar', 1],
    ['tháng\u00a09', 'vi', 9],
    ['ژانویه', 'fa', 1],
    ['กันยายน', 'th', 9],
    ['１１月', 'ja', 11],
    ['януари', 'bg', 1],
    ['gener', 'ca', 1],
    ["d'abril", 'ca', 4],
    ['listopad', 'hr', 10],
    ['listopad', 'pl', 11],
    ['mai', new Intl.Locale('fr-CA'), 5],
  ])('%s in %s is month %i', (name, locale, month) => {
    expect(get(name, locale)?.getValue()).toBe(month);
  });

  test.each([
    ['avril', 'de'],
    ['1', 'ja'],
    ['01', 'bg'],
    ['فروردین', 'fa'],
    ['de', 'ca'],
    ['', 'en'],
    ['constructor', 'en'],
  ])('%s is no month in %s', (name, locale) => {
    expect(get(name, locale)).toBeUndefined();
  });

  test('a locale without data, or no locale at all, is refused', () => {
    for (const locale of ['zz', 'en_US']) expect(() => get('May', locale)).toThrow(IllegalArgumentException);
    expect(() => get(5, 'en')).toThrow(TypeError);
  });
});

test('a contested name is never decided by table order', () => {
  expect(monthNames.get('listopad')).toBeUndefined();
  expect(() => monthNames.parse('listopad')).toThrow(
    expect.objectContaining({
      code: 'ambiguous-month',
      message: expect.stringContaining('October in hr, November in cs and pl'),
    }),
  );
  expect(monthNames.candidates('listopad').map(({ month, languages }) => `${month} ${languages}`)).toEqual([
    'OCTOBER hr',
    'NOVEMBER cs,pl',
  ]);
});

test('named locales count in their order, and modern languages before the rest', () => {
  expect(
    [
      ['hr', 'pl'],
      ['pl', 'hr'],
    ]
      .flatMap((locales) => [monthNames.get('listopad', locales), createMonthNames(locales).get('listopad')])
      .join(),
  ).toBe('OCTOBER,OCTOBER,NOVEMBER,NOVEMBER');
  expect(
    ['jan', 'mar', 'may'].map((name) => [monthNames.get(name), monthNames.candidates(name).length > 1]).join(),
  ).toBe('JANUARY,true,MARCH,true,MAY,true');
});
