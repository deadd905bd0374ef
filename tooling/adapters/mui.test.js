// AdapterT beside MUI's own adapter for Luxon. The pickers themselves run in the release checks.
import { AdapterLuxon } from '@mui/x-date-pickers/AdapterLuxon';
import { AdapterT } from '@t/adapters/mui';
import { Instant } from '@t/core';
import { DateTimeFormatter, WeekFields } from '@t/format';
import { LocalDate } from '@t/local';
import { ZonedDateTime, ZoneId } from '@t/offset';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';
import { SEEDED } from '../laws/values.js';

const ZONES = ['UTC', 'Europe/Paris', 'America/New_York', 'Australia/Lord_Howe', 'Asia/Kathmandu'];
const HOUR = 3_600_000;
/** Anywhere from 1990 to 2060, and often within days of a change of the clocks. */
const millis = fc.oneof(
  fc.noBias(fc.integer({ min: 631e9, max: 284e10 })),
  fc
    .tuple(
      fc.constantFrom('2024-03-10', '2024-03-31', '2024-04-07', '2024-10-06', '2024-10-27', '2024-11-03'),
      fc.integer({ min: -100, max: 100 }),
    )
    .map(([day, halves]) => Date.parse(day) + (halves * HOUR) / 2),
);
const moments = fc.sample(fc.tuple(millis, fc.constantFrom(...ZONES)), { ...SEEDED, numRuns: 60 });
const ours = ([at, zone]) => Instant.ofEpochMilli(at).atZone(ZoneId.of(zone));

/** A result in a form that both libraries share. */
function plainly(result) {
  if (Array.isArray(result)) return result.map(plainly);
  if (result instanceof ZonedDateTime) return [result.toInstant().toEpochMilli(), result.getZone().getId()];
  if (result instanceof DateTime) return [result.toMillis(), result.zoneName];
  return typeof result === 'string' ? result.replace(/\s/g, ' ') : result;
}

const methods = (pattern) => Object.keys(new AdapterLuxon()).filter((name) => pattern.test(name));

describe.each(['en-US', 'en-GB', 'de', 'fr', 'ru', 'pt-BR'])('in %s, as with Luxon', (locale) => {
  const [adapter, luxon] = [new AdapterT({ locale }), new AdapterLuxon({ locale })];
  const theirs = ([at, zone]) => DateTime.fromMillis(at, { zone, locale });
  /** `call` gets an adapter, and the maker of its values. */
  const expectSame = (call) =>
    expect(moments.map((moment, i) => plainly(call(adapter, ours, moment, i)))).toEqual(
      moments.map((moment, i) => plainly(call(luxon, theirs, moment, i))),
    );

  test.each(methods(/^(startOf|endOf|get(?!Invalid|Current|YearRange|Timezone|WeekNumber)|toJsDate)/))('%s', (name) =>
    expectSame((either, make, moment) => either[name](make(moment))),
  );

  test.each(Object.keys(luxon.formats))('the format %s', (key) =>
    expectSame((either, make, moment) => either.format(make(moment), key)),
  );

  test.each([
    'yyyy MM dd HH mm ss',
    'd MMMM yyyy',
    'MMM d yyyy hh mm a',
    'LLLL yyyy',
    'EEEE, dd.MM.yyyy',
    "yyyy 'at' H",
  ])('parse of %s', (format) =>
    expectSame((either, make, moment) =>
      either.formatByString(either.parse(either.formatByString(make(moment), format), format), 'yyyy MM dd HH mm ss'),
    ),
  );

  test('the hour cycle', () =>
    expect(adapter.is12HourCycleInCurrentLocale()).toBe(luxon.is12HourCycleInCurrentLocale()));

  // Luxon asks Intl, whose newer releases no longer tell how many days week 1 needs.
  test("a week's number is the JDK's", () => {
    const values = [...moments.map(ours), ZonedDateTime.parse('2021-01-01T00:00Z')];
    expect(values.map(adapter.getWeekNumber)).toEqual(
      values.map((value) => value.get(WeekFields.of(locale).weekOfWeekBasedYear())),
    );
  });

  if (locale !== 'en-US') return;

  test.each(methods(/^add/))('%s', (name) =>
    expectSame((either, make, moment, i) => either[name](make(moment), (i % 9) - 4)),
  );

  test.each([
    ['setYear', 2000, 40],
    ['setMonth', -1, 13],
    ['setDate', 0, 32],
    ['setHours', 0, 24],
    ['setMinutes', 0, 60],
    ['setSeconds', 0, 60],
    ['setMilliseconds', 0, 1000],
  ])('%s', (name, first, count) =>
    expectSame((either, make, moment, i) => either[name](make(moment), first + ((i * 7) % count))),
  );

  test.each(methods(/^is(Equal|Same|After|Before)/))('%s', (name) =>
    expectSame((either, make, moment, i) =>
      [0, 1, HOUR / 3, -5 * HOUR, 20 * HOUR, -400 * HOUR, 6000 * HOUR].map((shift) =>
        either[name](make(moment), make([moment[0] + shift, ZONES[i % ZONES.length]])),
      ),
    ),
  );

  test('ranges and zones', () =>
    expectSame((either, make, [at, zone], i) => {
      const range = [make([at, zone]), make([at + 30_000 * HOUR, 'UTC'])];
      const inZone = either.setTimezone(range[0], ZONES[i % ZONES.length]);
      const within = [...range, make([at - 1, zone])].map((value) => either.isWithinRange(value, range));
      return [either.getYearRange(range), within, inZone, either.getTimezone(inZone)];
    }));

  test.each(['2024-03-31', '2024-03-31T02:30', '2024-10-27T00:30:00.000Z', '2024-10-27T02:30:00+01:00', null])(
    'date of %s',
    (text) => expect(plainly(adapter.date(text, 'Europe/Paris'))).toEqual(plainly(luxon.date(text, 'Europe/Paris'))),
  );
});

test.each(['en', 'de', 'fi', 'ru', 'ja', 'ar-EG', 'th', 'vi', 'ko', 'el', 'bg', 'lt', 'fr-CM'])(
  "in %s, each letter prints the formatter's text, and a date reads back",
  (locale) => {
    const adapter = new AdapterT({ locale });
    const pattern = Object.keys(adapter.formatTokenMap).join('|');
    const formatter = DateTimeFormatter.ofPattern(pattern, locale);
    for (const value of moments.map(ours)) {
      expect(adapter.formatByString(value, pattern)).toBe(value.format(formatter));
      for (const format of [adapter.formats.keyboardDateTime12h, adapter.formats.fullDate, 'cccc d MMMM yyyy'])
        expect(adapter.parse(adapter.formatByString(value, format), format).toLocalDate()).toEqual(value.toLocalDate());
    }
  },
);

const adapter = new AdapterT();

test.each([
  ['02/30/2024', 'MM/dd/yyyy'],
  ['13/01/2024', 'MM/dd/yyyy'],
  ['MM/01/2024', 'MM/dd/yyyy'],
  ['02/01/2024 ', 'MM/dd/yyyy'],
  ['24:00', 'HH:mm'],
  ['13:00 AM', 'hh:mm a'],
  ['Monday 02/01/2024', 'EEEE MM/dd/yyyy'],
])('%s is invalid as %s, and no method fails on that', (text, format) => {
  const value = adapter.parse(text, format);
  expect([value === null, adapter.isValid(value), value instanceof ZonedDateTime]).toEqual([false, false, false]);
  for (const name of methods(/^(startOf|endOf|add|set(?!Locale))/))
    expect(adapter.isValid(adapter[name](value, 1))).toBe(false);
  for (const name of methods(/^is(Equal|Same|After|Before)/))
    expect([adapter[name](value, adapter.date()), adapter[name](adapter.date(), value)]).toEqual([false, false]);
  expect([adapter.getHours(value), adapter.getWeekArray(value), adapter.format(value, 'year')]).toEqual([NaN, [], '']);
});

test('the days after one that starts at 01:00 start at midnight', () => {
  const days = adapter.getWeekArray(adapter.date('2018-11-15', 'America/Sao_Paulo')).flat();
  expect(days.filter((day) => day.getHour()).map(String)).toEqual(['2018-11-04T01:00-02:00[America/Sao_Paulo]']);
});

test('a wrong value, letter, locale or zone is an error', () => {
  expect(() => adapter.isValid(LocalDate.EPOCH)).toThrow(/Expected ZonedDateTime, got LocalDate.*atStartOfDay/);
  expect(() => adapter.isValid(new Date(0))).toThrow('Expected ZonedDateTime');
  expect(() => adapter.expandFormat('DD/MM/YYYY')).toThrow(/Expected one of .*dd.*, got 'DD'/);
  expect(() => new AdapterT({ locale: 'en_US' })).toThrow("a locale such as 'en-US'");
  expect(() => new AdapterT({ locale: 'qaa' })).toThrow('qaa');
  expect(() => adapter.date(undefined, 'Paris')).toThrow('Unknown time zone');
});
