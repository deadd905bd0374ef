import { DateTimeException, Instant, ZoneRulesException } from '@t/core';
import { LocalDate, LocalDateTime } from '@t/local';
import { setDateTimeFormat, ZoneId, ZoneOffset } from '@t/offset';
import { afterEach, describe, expect, test, vi } from 'vitest';

const rules = (id) => ZoneId.of(id).getRules();
afterEach(() => setDateTimeFormat());

test.each([
  'Asia/Kolkata',
  'Asia/Calcutta',
  'Zulu',
  'GMT0',
  'UTC',
  'UT',
  'UTC+01:00',
  'Etc/GMT+5',
  'America/Port-au-Prince',
  'CET',
  'Z',
  '-03:30',
])('%s prints back the same', (id) => {
  expect([ZoneId.of(id).getId(), JSON.stringify(ZoneId.of(id))]).toEqual([id, `"${id}"`]);
});

test.each(['Mars/Olympus', 'europe/paris', 'EUROPE/PARIS', 'asia/kolkata', 'IST', 'BST', 'utc'])(
  '%s is unknown',
  (id) => {
    expect(() => ZoneId.of(id)).toThrow(ZoneRulesException);
  },
);

test('offsets, prefixes and aliases follow the JDK', () => {
  expect(
    [
      ZoneId.of('+1'),
      ZoneId.of('GMT-0'),
      ZoneId.ofOffset('UT', ZoneOffset.ofHours(2)),
      ZoneId.of('IST', ZoneId.SHORT_IDS),
      ZoneId.of('Etc/GMT+5').normalized(),
      ZoneId.of('Europe/Paris').normalized(),
    ].join(),
  ).toBe('+01:00,GMT,UT+02:00,Asia/Kolkata,-05:00,Europe/Paris');
  expect([
    ZoneId.of('Z') === ZoneOffset.UTC,
    ZoneOffset.UTC instanceof ZoneId,
    ZoneId.of('UTC').equals(ZoneOffset.UTC),
    rules('UTC').equals(ZoneOffset.UTC.getRules()),
  ]).toEqual([true, true, false, true]);
  for (const id of ['', 'UTC+19', 'Europe Paris']) expect(() => ZoneId.of(id)).toThrow(DateTimeException);
  expect(ZoneId.getAvailableZoneIds()).toContain('Europe/Paris');
});

test.each([
  ['a week of summer time', 'America/Boa_Vista', '2000-10-10T00:00:00Z', '-03:00'],
  ['eight days of winter time', 'Africa/Tunis', '1943-04-20T00:00:00Z', '+01:00'],
  ['an offset with seconds', 'Africa/Monrovia', '1971-01-01T00:00:00Z', '-00:44:30'],
  ['a year before 1582', 'Europe/Paris', '1500-03-01T00:00:00Z', '+00:09:21'],
  ['a year BCE', 'America/New_York', '-0044-03-15T00:00:00Z', '-04:56:02'],
  ['the first instant', 'Europe/Paris', '-1000000000-01-01T00:00:00Z', '+00:09:21'],
  ["summer beyond Date's range", 'Europe/Paris', '+999999999-07-01T00:00:00Z', '+02:00'],
  ["winter beyond Date's range", 'Australia/Sydney', '+300000-07-01T00:00:00Z', '+10:00'],
])('knows %s', (_, id, instant, offset) => {
  expect(`${rules(id).getOffset(Instant.parse(instant))}`).toBe(offset);
});

test.each([
  ['Asia/Manila', '1844-12-31', '1845-01-01T00:00'],
  ['Pacific/Apia', '2011-12-30', '2011-12-31T00:00'],
  ['America/Sao_Paulo', '2018-11-04', '2018-11-04T01:00'],
])('in %s, %s starts at %s', (id, date, start) => {
  expect(`${LocalDate.parse(date).atStartOfDay(ZoneId.of(id)).toLocalDateTime()}`).toBe(start);
});

test('finds transitions from either end of time', () => {
  expect(`${rules('Europe/Paris').nextTransition(Instant.MIN)}`).toBe(
    'Transition[Overlap at 1911-03-11T00:00+00:09:21 to Z]',
  );
  expect(`${rules('Asia/Tokyo').previousTransition(Instant.MAX)}`).toBe(
    'Transition[Overlap at 1951-09-09T01:00+10:00 to +09:00]',
  );
  expect(`${rules('Europe/Paris').nextTransition(Instant.parse('+500000-01-01T00:00:00Z'))}`).toBe(
    'Transition[Gap at +500000-03-26T02:00+01:00 to +02:00]',
  );
  expect([
    rules('Asia/Tokyo').nextTransition(Instant.EPOCH),
    rules('UTC').previousTransition(Instant.MAX),
    rules('Europe/Paris').nextTransition(Instant.MAX),
  ]).toEqual([null, null, null]);
  expect(rules('Asia/Tokyo').getTransitions()).toHaveLength(9);
  expect(() => rules('Europe/Paris').getTransitionRules()).toThrow('use nextTransition');
});

test('tells gaps from overlaps', () => {
  const [gap, overlap] = ['2024-03-31T02:00', '2024-10-27T02:59'].map((text) => LocalDateTime.parse(text));
  const paris = rules('Europe/Paris');
  expect(
    [
      paris.getValidOffsets(gap),
      paris.getOffset(gap),
      paris.getTransition(gap).getDuration(),
      paris.getValidOffsets(overlap),
      paris.getTransition(gap.plusHours(1)),
    ].map(String),
  ).toEqual(['', '+01:00', 'PT1H', '+02:00,+01:00', 'null']);
});

test.each([
  ['Europe/Paris', '2024-07-01', 'PT1H'],
  ['Europe/Paris', '2024-01-01', 'PT0S'],
  ['Australia/Lord_Howe', '2024-01-01', 'PT30M'],
  ['Europe/Moscow', '2012-07-01', 'PT0S'],
  ['Europe/Istanbul', '2017-01-01', 'PT0S'],
])('infers the daylight saving of %s on %s', (id, date, saving) => {
  expect(`${rules(id).getDaylightSavings(Instant.parse(`${date}T00:00:00Z`))}`).toBe(saving);
});

test('a warm look-up asks nothing, and the cache forgets before it grows without limit', () => {
  let calls = 0;
  setDateTimeFormat(
    class {
      resolvedOptions = () => ({ timeZone: 'Test/Zone' });
      format(millis) {
        calls++;
        return new Date(millis).toISOString().slice(8, 19);
      }
    },
  );
  const callsFor = (id, day) => {
    calls = 0;
    rules(id).getOffset(Instant.ofEpochSecond(day * 86_400));
    return calls;
  };
  expect([callsFor('Test/Zone', 0), callsFor('Test/Zone', 1)]).toEqual([2, 0]);
  for (const id of ['Test/A', 'Test/B', 'Test/C']) for (let day = 0; day < 150_000; day += 3) callsFor(id, day);
  expect(callsFor('Test/Zone', 1)).toBe(2);
});

describe("the host's own zone", () => {
  afterEach(() => vi.restoreAllMocks());

  /** Has Intl name the default zone so, at a moment at which the library asks again. */
  function hostSays(timeZone, minutesBehind) {
    const Format = Intl.DateTimeFormat;
    vi.spyOn(Intl, 'DateTimeFormat').mockImplementation(function (locale, options) {
      return options ? new Format(locale, options) : { resolvedOptions: () => ({ timeZone }) };
    });
    vi.spyOn(Date.prototype, 'getTimezoneOffset').mockReturnValue(minutesBehind);
  }

  test('works though it is an abbreviation', () => {
    hostSays('HST', 600);
    expect(`${Instant.EPOCH.atZone(ZoneId.systemDefault())}`).toBe('1969-12-31T14:00-10:00[HST]');
  });

  test.each([
    ['GMT-08:00', -480, '+08:00'],
    ['-08:00', -480, '+08:00'],
    ['Asia/Tokyo', 0, 'Z'],
  ])("is Date's offset where Intl says %s against it", (name, minutesBehind, expected) => {
    hostSays(name, minutesBehind);
    expect(`${ZoneId.systemDefault()}`).toBe(expected);
  });

  test('is its offset where a polyfill says UTC and the clock does not', () => {
    hostSays('UTC', -330);
    expect(`${ZoneId.systemDefault()}`).toBe('+05:30');
  });
});

test('a zone that is taken out of the available ones is gone', () => {
  const ids = ZoneId.getAvailableZoneIds();
  ids.delete('Europe/Paris');
  expect([ids.has('Europe/Paris'), ZoneId.getAvailableZoneIds().has('Europe/Paris')]).toEqual([false, true]);
});
