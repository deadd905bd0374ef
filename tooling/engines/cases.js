// Calls whose results must not depend on the engine. A result that is a regular expression is an error.
import {
  HijrahChronology,
  HijrahDate,
  JapaneseChronology,
  MinguoDate,
  ThaiBuddhistChronology,
  ThaiBuddhistDate,
} from '@t/chrono';
import { ChronoField, Duration, Instant, IsoFields, JulianFields } from '@t/core';
import * as DurationFns from '@t/core/fns/duration';
import { BusinessDays, DateRange, Relative, Timestamp } from '@t/extra';
import {
  createDateReader,
  DateTimeFormatter,
  DateTimeFormatterBuilder,
  FormatStyle,
  TextStyle,
  WeekFields,
} from '@t/format';
import { readDate, readTemporal, tryReadDate } from '@t/format/all-locales';
import * as L from '@t/format/fns/layout';
import * as P from '@t/format/fns/pattern';
import { DayOfWeek, LocalDate, LocalDateTime, LocalTime, Month, YearMonth } from '@t/local';
import { InstantSource, OffsetDateTime, ZonedDateTime, ZoneId } from '@t/offset';

/** @typedef {[rule: string, call: () => unknown, result: string | RegExp, partOfIntl?: string]} Case */

const of = DateTimeFormatter.ofPattern;
const date = LocalDate.of(2007, 12, 4);
/**
 * @param {string} text
 * @param {string} id
 */
const inZone = (text, id) => LocalDateTime.parse(text).atZone(ZoneId.of(id));
/** @param {string} id */
const summer = (id) => inZone('2024-07-01T12:00', id);
/**
 * @param {string} pattern
 * @param {string} locale
 */
const anyCase = (pattern, locale) =>
  new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern).toFormatter(locale);

/** @param {string} text */
const read = (text, run = 'z', locale = 'en-US') => ZonedDateTime.parse(text, of(`yyyy-MM-dd HH:mm ${run}`, locale));
/**
 * @param {string[]} names
 * @param {string} [run]
 * @param {string} [locale]
 */
const zonesOf = (names, run, locale) => names.map((name) => read(`2024-07-01 12:00 ${name}`, run, locale).getZone());

/**
 * @param {TextStyle} style
 * @param {string} name
 * @param {string} id
 */
function preferring(style, name, id) {
  const formatter = new DateTimeFormatterBuilder().appendZoneText(style, new Set([ZoneId.of(id)])).toFormatter('en-US');
  return ZoneId.from(formatter.parse(name));
}

/**
 * These need no Intl.
 * @type {Case[]}
 */
export const ANYWHERE = [
  ['a Hijrah date', () => HijrahDate.from(date).plus({ months: 1 }), 'Hijrah-umalqura AH 1428-12-24'],
  ['numbers in another calendar', () => MinguoDate.parse('96/12/04', of('y/MM/dd')).isEqual(date), 'true'],
  ['BASIC_ISO_DATE parses', () => LocalDate.parse('20071204', DateTimeFormatter.BASIC_ISO_DATE), '2007-12-04'],
  ['ISO_WEEK_DATE prints', () => date.format(DateTimeFormatter.ISO_WEEK_DATE), '2007-W49-2'],
  [
    'RFC 1123 has its own names',
    () => OffsetDateTime.parse('Tue, 3 Jun 2008 11:05:30 GMT', DateTimeFormatter.RFC_1123_DATE_TIME),
    '2008-06-03T11:05:30Z',
  ],
  ['a pattern of numbers', () => [date.format(of('dd.MM.yy')), date.format(of('D', 'de'))], '04.12.07,338'],
  ['a compiled pattern', () => P.parseInstant(P.compile('uuuuMMddHHXXX'), '1970010101+01:00').nanoOfDay, '0'],
  ['a layout of numbers', () => L.formatLocalDate(L.layout`${L.day}/${L.month}`, date.toPlain()), '4/12'],
  ['an ordinal day', () => L.formatLocalDate(L.ordinalDay, date.toPlain(), 'en'), '4th'],
  [
    'an HTTP date',
    () => Timestamp.toHttpDate(Timestamp.parseHttpDate('Sun Nov  6 08:49:37 1994')),
    'Sun, 06 Nov 1994 08:49:37 GMT',
  ],
  ['a fixed zone', () => ZonedDateTime.parse('2024-07-01T12:00Z[UTC]').plusDays(1), '2024-07-02T12:00Z[UTC]'],
  ["the host's zone has its offset", () => ZonedDateTime.now().getHour() === new Date().getHours(), 'true'],
  [
    'the weeks of a region',
    () => ['en-US', 'de-DE', 'zh-Hant-TW'].map((locale) => WeekFields.of(locale).getFirstDayOfWeek()),
    'SUNDAY,MONDAY,SUNDAY',
  ],
  ['a week in a pattern', () => date.format(of('YYYY-ww-e', 'en-GB')), '2007-49-2'],
  ['business days', () => date.with(BusinessDays.plus(4)), '2007-12-10'],
  ['Julian days', () => Object.values(JulianFields).map((field) => date.getLong(field)), '2454439,54438,733014'],
  [
    'a source of instants',
    () => InstantSource.offset(InstantSource.fixed(Instant.EPOCH), Duration.ofSeconds(1)).millis(),
    '1000',
  ],
  [
    'the reader',
    () => [readDate('3. März 2010'), readDate('03/04/2020', { locales: ['en-GB'] })],
    '2010-03-03,2020-04-03',
  ],
  [
    "the reader's refusals",
    () => ['soon', 'next week', '3 Tishri 5780'].map((text) => `${tryReadDate(text)}`),
    'undefined,undefined,undefined',
  ],
  ["the reader's zones", () => readTemporal('2024-07-01 12:00 IST', { locales: ['en-IE'] }), '2024-07-01T12:00+01:00'],
];

/**
 * These need `Intl.DateTimeFormat` and no more.
 * @type {Case[]}
 */
export const WITH_NAMES = [
  [
    'the eras of Japan',
    () =>
      [1900, 1920, 1950, 2000, 2020].map((year) =>
        of('Gy', 'ja').withChronology(JapaneseChronology.INSTANCE).format(date.withYear(year)),
      ),
    '明治33,大正9,昭和25,平成12,令和2',
  ],
  [
    'the eras of Taiwan',
    () => [0, 1].map((year) => MinguoDate.of(year, 1, 1).format(of('Gy', 'zh-TW'))),
    '民國前1,民國1',
  ],
  [
    'a Hijrah month',
    () => LocalDate.parse('1 رمضان 1445', of('d MMMM y', 'ar').withChronology(HijrahChronology.INSTANCE)),
    '2024-03-11',
  ],
  [
    "a locale's format in another calendar",
    () =>
      date.format(
        DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
          .withLocale('th')
          .withChronology(ThaiBuddhistChronology.INSTANCE),
      ),
    '4 ธ.ค. 2550',
  ],
  ["Intl's text in a value's calendar", () => ThaiBuddhistDate.from(date).toLocaleString('th'), '4/12/2550'],
  [
    'quarters',
    () => ['de', 'fr', 'zh-TW'].map((locale) => date.format(of('QQQQ', locale))),
    '4. Quartal,4e trimestre,第4季',
  ],
  [
    'an abbreviation is read in any locale',
    () =>
      ['en-US', 'de', 'ja'].map((locale) => zonesOf(['KST', 'MSK', 'NZDT', 'PT', 'PST', 'IST'], 'z', locale).join(' ')),
    Array(3)
      .fill('Asia/Seoul Europe/Moscow Pacific/Auckland America/Los_Angeles America/Los_Angeles Asia/Kolkata')
      .join(),
  ],
  [
    "Java's Date.toString is read",
    () => ZonedDateTime.parse('Mon Jul 01 12:00:00 CEST 2024', of('EEE MMM dd HH:mm:ss zzz yyyy', 'en-US')),
    '2024-07-01T12:00+02:00[Europe/Paris]',
  ],
  [
    'a standard name in summer means its zone',
    () => ['EST', 'PST', 'CET', 'GMT'].map((name) => read(`2024-07-01 12:00 ${name}`).getOffset()),
    '-04:00,-07:00,+02:00,Z',
  ],
  [
    'a long name means its main zone',
    () => zonesOf(['Eastern Standard Time', 'Pacific Time', 'India Standard Time', 'Turkey Time'], 'zzzz'),
    'America/New_York,America/Los_Angeles,Asia/Kolkata,Europe/Istanbul',
  ],
  ["Greenwich's time has no summer", () => read('2024-07-01 12:00 Greenwich Mean Time', 'zzzz').getOffset(), 'Z'],
  [
    'a name tells the passes of an overlap apart',
    () => ['NZDT', 'NZST'].map((name) => read(`2024-04-07 02:30 ${name}`).getOffset()),
    '+13:00,+12:00',
  ],
  ["a locale's own abbreviation wins", () => zonesOf(['IST'], 'z', 'en-IE'), 'Europe/Dublin'],
  ['an unknown abbreviation is refused', () => read('2024-07-01 12:00 XYT'), /at index 17/],
  [
    'a preferred zone wins where it bears the name',
    () =>
      [
        ['CST', 'Asia/Shanghai'],
        ['CST', 'America/Mexico_City'],
        ['CEST', 'Europe/Berlin'],
        ['IST', 'Europe/Dublin'],
        ['CST', 'Europe/Berlin'],
      ].map(([name, id]) => preferring(TextStyle.SHORT, name, id)),
    'Asia/Shanghai,America/Mexico_City,Europe/Berlin,Europe/Dublin,America/Chicago',
  ],
  [
    'and so for a long name',
    () => [
      preferring(TextStyle.FULL, 'Mountain Standard Time', 'America/Phoenix'),
      preferring(TextStyle.FULL, 'Samoa Standard Time', 'Pacific/Pago_Pago'),
    ],
    'America/Phoenix,Pacific/Pago_Pago',
  ],
  [
    'a local time has the name of its own season, or of none',
    () => {
      const formatter = of('z', 'en-US').withZone(ZoneId.of('America/New_York'));
      const times = ['2024-11-03T12:00', '2024-03-10T12:00', '2024-11-03T01:30', '2024-03-10T02:30'];
      return [...times.map((text) => LocalDateTime.parse(text)), date].map((value) => formatter.format(value));
    },
    'EST,EDT,ET,ET,ET',
  ],
  [
    'every zone can print an abbreviation',
    () =>
      ['Europe/Berlin', 'Asia/Seoul', 'Europe/London', 'Etc/GMT-3'].map((id) =>
        summer(id).format(of('z', 'en-US').withZoneAbbreviations()),
      ),
    'CEST,KST,BST,GMT+03:00',
  ],
  [
    'and so with the functions',
    () =>
      P.formatZonedDateTime(P.withZoneAbbreviations(P.compile('z v', 'en-US')), summer('Australia/Sydney').toPlain()),
    'AEST AET',
  ],
  [
    "a zone's name in a layout",
    () => summer('America/Denver').format(L.toFormatter(L.zoneName, 'en')),
    'Mountain Daylight Time',
  ],
  [
    'a name in several parts is whole',
    () => [summer('Europe/Paris').format(of('z', 'en-US')), date.format(of('EEEE', 'pt'))],
    'GMT+2,terça-feira',
  ],
  [
    'and so in a localized format',
    () =>
      LocalDate.parse(
        'terça-feira, 4 de dezembro de 2007',
        DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL).withLocale('pt'),
      ),
    '2007-12-04',
  ],
  [
    'and for the reader',
    () => createDateReader({ locales: ['pt'] }).readDate('terça-feira, 4 de dezembro de 2007'),
    '2007-12-04',
  ],
  [
    'an ID in any case takes its own spelling',
    () =>
      ['us/eastern', 'ASIA/KOLKATA', 'america/port-au-prince', 'nz-chat', 'brazil/denoronha', 'est5edt'].map((id) =>
        ZoneId.from(anyCase('VV', 'en').parse(id)),
      ),
    'US/Eastern,Asia/Kolkata,America/Port-au-Prince,NZ-CHAT,Brazil/DeNoronha,EST5EDT',
  ],
  ['an abbreviation in any case', () => ZoneId.from(anyCase('z', 'en-US').parse('cest')), 'Europe/Paris'],
  [
    'Turkish capitals',
    () => ['MAYIS', 'NİSAN', 'aralik'].map((name) => Month.from(anyCase('MMMM', 'tr').parse(name))),
    'MAY,APRIL,DECEMBER',
  ],
  [
    'the Korean half-day',
    () => [LocalTime.of(15, 4).format(of('a h', 'ko')), LocalTime.parse('오전 9', of('a h', 'ko'))],
    '오후 3,09:00',
  ],
  [
    'the root locale',
    () => [
      date.atTime(15, 4).format(of('EEEE MMMM MMMMM GGGG QQQQ a B', 'und')),
      date.format(DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL).withLocale('und')),
      DayOfWeek.MONDAY.getDisplayName(TextStyle.FULL, 'und'),
    ],
    'Tue Dec 12 CE Q4 PM PM,2007 Dec 4, Tue,Mon',
  ],
  [
    'a template',
    () =>
      [
        ['yMMM', 'en-US'],
        ['yMMM', 'ja'],
        ['yQQQQ', 'es'],
        ['yM', 'und'],
      ].map(([template, locale]) =>
        YearMonth.from(date).format(DateTimeFormatter.ofLocalizedPattern(template).withLocale(locale)),
      ),
    'Dec 2007,2007年12月,4.º trimestre de 2007,2007-12',
  ],
  ['a type without a zone passes over its name', () => P.parseLocalTime(P.compile('HH z', 'en-US'), '00 KST'), '0'],
];

/**
 * These need the part of Intl that stands last.
 * @type {Case[]}
 */
export const WITH_PART = [
  [
    'the available zones have their present names, and know their aliases',
    () => {
      const ids = ZoneId.getAvailableZoneIds();
      const lacking = ['Asia/Kolkata', 'Europe/Kyiv', 'Etc/UTC', 'UTC', 'America/Nuuk'].filter(
        (id) => ![...ids].includes(id),
      );
      return [lacking.length, ...['US/Eastern', 'Etc/GMT+5', 'Mars/Olympus', 'PST', '+01:00'].map((id) => ids.has(id))];
    },
    '0,true,true,false,false,false',
    'supportedValuesOf',
  ],
  [
    'every available zone works',
    () => [...ZoneId.getAvailableZoneIds()].filter((id) => ZoneId.of(id).getId() !== id),
    '',
    'supportedValuesOf',
  ],
  [
    'the weeks of a language',
    () => ['de', 'und'].map((locale) => WeekFields.of(locale).getFirstDayOfWeek()),
    'MONDAY,SUNDAY',
    'Locale',
  ],
  ["a field's name", () => ChronoField.YEAR.getDisplayName('de'), 'Jahr', 'DisplayNames'],
  [
    'a quarter without its table',
    () => P.formatMonth(P.compile('QQQQ', 'de'), Month.of(date.get(IsoFields.QUARTER_OF_YEAR) * 3).toPlain()),
    'Quartal 4',
    'DisplayNames',
  ],
  ['a relative date', () => Relative.date(date.plusDays(1), date, 'de'), 'morgen', 'RelativeTimeFormat'],
  [
    'a duration in words',
    () => DurationFns.toLocaleString(DurationFns.ofMinutes(90), 'en', { style: 'long' }),
    '1 hour, 30 minutes',
    'ListFormat',
  ],
  [
    'a duration on a clock',
    () => ['en', 'fi'].map((locale) => Duration.parse('PT-5M-3.25S').toLocaleString(locale, { style: 'digital' })),
    '-0:05:03.25,−0.05.03,25',
    'ListFormat',
  ],
  [
    'a range of dates',
    () => DateRange.parse('2024-12-03/P3D').toLocaleString('de', { dateStyle: 'long' }),
    '3.–5. Dezember 2024',
    'DateTimeFormat.prototype.formatRange',
  ],
];

/** @param {() => unknown} call */
function outcome(call) {
  try {
    return { result: `${call()}` };
  } catch (error) {
    return { error: `${error.name}: ${error.message}` };
  }
}

/**
 * Describes each case that fails.
 * @param {Case[]} cases
 */
export const failuresOf = (cases) =>
  cases.flatMap(([rule, call, expected]) => {
    const { result, error } = outcome(call);
    const holds = expected instanceof RegExp ? expected.test(`${error}`) : result === expected;
    return holds ? [] : `${rule}: expected ${expected}, got ${result ?? error}`;
  });
