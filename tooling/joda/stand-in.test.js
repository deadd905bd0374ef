// What programs and plug-ins do with js-joda beyond its typings.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import '@js-joda/timezone';
import * as original from '@js-joda/core';
import * as format from '@t/format';
import * as ours from '@t/joda';
import * as local from '@t/local';
import * as offset from '@t/offset';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { root } from '../workspace/commands.js';

afterEach(() => vi.restoreAllMocks());

const zoned = (j) => j.ZonedDateTime.parse('2021-02-03T04:05:06+01:00[Europe/Paris]');

/** One hour ahead of UTC, and two from the year 2020 on. */
function ownZone(j) {
  class Rules extends j.ZoneRules {
    offsetOfInstant = (instant) => j.ZoneOffset.ofHours(instant.epochSecond() < 1_577_836_800 ? 1 : 2);
    offsetOfLocalDateTime = (dateTime) => j.ZoneOffset.ofHours(dateTime.year() < 2020 ? 1 : 2);
    validOffsets = (dateTime) => [this.offsetOfLocalDateTime(dateTime)];
    isValidOffset = (dateTime, zoneOffset) => this.offsetOfLocalDateTime(dateTime).equals(zoneOffset);
    isFixedOffset = () => false;
  }
  class Own extends j.ZoneId {
    id() {
      return 'Own/Zone';
    }
    rules() {
      return new Rules();
    }
  }
  return new Own();
}

test.each([
  (j) =>
    ['EPOCH_DAY', 'NANO_OF_DAY', 'INSTANT_SECONDS', 'PROLEPTIC_MONTH'].map((name) => zoned(j).get(j.ChronoField[name])),
  (j) => j.YearMonth.of(2020, 5).get(j.ChronoField.PROLEPTIC_MONTH),
  (j) => [1e12, { valueOf: () => 5 }].map((date) => j.nativeJs(date, j.ZoneOffset.UTC)),
  (j) => [j.Instant.MIN, j.Instant.MAX].map((end) => [end.epochSecond(), end.nano()]),
  (j) => [Object.values(j.ChronoUnit), Object.values(j.ChronoField).filter((field) => field.range).length],
  (j) => ({ ...j.ZoneRulesProvider }).getRules('Asia/Tokyo').offset(j.Instant.EPOCH),
  (j) => [0.5, -2.25, 1_700_000_000_000.5, '5'].map((millis) => j.Instant.ofEpochMilli(millis)),
  (j) => [j.Instant.ofEpochMicro(1.5), j.Duration.ofMillis(1.5), j.Duration.of(-2.5, j.ChronoUnit.MICROS)],
  (j) => [zoned(j).with(j.ChronoField.HOUR_OF_DAY, '07'), j.LocalTime.ofSecondOfDay('61')],
  (j) => {
    const rules = ownZone(j).rules();
    return [rules instanceof j.ZoneRules, rules.offset(j.Instant.EPOCH), rules.offset(zoned(j).toLocalDateTime())];
  },
  (j) => {
    class Quarter extends j.TemporalAccessor {
      query(query) {
        return query === j.TemporalQueries.precision() ? j.IsoFields.QUARTER_YEARS : super.query(query);
      }
    }
    return j.TemporalQueries.precision().queryFrom(new Quarter());
  },
  (j) => j.ChronoField.INSTANT_SECONDS.range().maximum(),
  (j) => [j.LocalDate.of(2020, 1, 2).atStartOfDay(null), j.Duration.ofSeconds(3, null)],
  (j) => [j.LocalDate.of('2020', '1', '2'), j.LocalTime.of('3', '4'), j.YearMonth.of('2020', '2')],
  (j) => ['EST', 'MST', 'HST', 'ROC'].map((id) => zoned(j).withZoneSameInstant(j.ZoneId.of(id))),
  (j) => j.ZonedDateTime.parse('2020-07-01T00:00-05:00[EST]').plusMonths(6),
  (j) => j.ZonedDateTime.parse('2020-07-01 00:00 MST', j.DateTimeFormatter.ofPattern('uuuu-MM-dd HH:mm VV')),
  (j) => j.ZonedDateTime.parse('2020-01-01T00:00Z[SYSTEM]', j.DateTimeFormatter.ISO_ZONED_DATE_TIME).toInstant(),
  (j) =>
    ['BASIC_ISO_DATE', 'ISO_DATE_TIME', 'ISO_WEEK_DATE', 'ISO_ORDINAL_DATE'].map((name) =>
      zoned(j).format(j.DateTimeFormatter[name]),
    ),
  (j) => j.LocalDate.parse('2021-34', j.DateTimeFormatter.ISO_ORDINAL_DATE),
  (j) => zoned(j).withFixedOffsetZone().format(j.DateTimeFormatter.ISO_ZONED_DATE_TIME),
  (j) => j.LocalDateTime.of(2019, 12, 1).atZone(ownZone(j)).plusMonths(2).plusHours(1),
  (j) => [
    j.Instant.EPOCH.atZone(ownZone(j)),
    ownZone(j).normalized(),
    ownZone(j) instanceof j.ZoneId,
    j.ZoneOffset.UTC instanceof ownZone(j).constructor,
  ],
  (j) => j.ZonedDateTime.ofStrict(j.LocalDateTime.of(2021, 1, 1), j.ZoneOffset.ofHours(2), ownZone(j)),
  (j) => j.DateTimeFormatter.ISO_ZONED_DATE_TIME.format(zoned(j).withZoneSameLocal(ownZone(j))),
  (j) => {
    class Stopped extends j.Clock {
      instant = () => j.Instant.ofEpochSecond(86_399);
      zone = () => j.ZoneOffset.ofHours(1);
    }
    return [j.LocalDate.now(new Stopped()), j.ZonedDateTime.now(new Stopped())];
  },
  (j) => {
    class Decade extends j.TemporalField {
      getFrom = (temporal) => Math.floor(temporal.get(j.ChronoField.YEAR) / 10);
      isSupportedBy = () => true;
    }
    const formatter = new j.DateTimeFormatterBuilder().appendValue(new Decade()).toFormatter();
    return [j.LocalDate.of(2021, 1, 1).get(new Decade()), zoned(j).format(formatter)];
  },
  (j) => {
    class Pairs extends j.TemporalUnit {
      addTo = (temporal, amount) => temporal.plusDays(amount * 2);
    }
    return j.LocalDate.of(2020, 1, 1).minus(2, new Pairs());
  },
  (j) => {
    function Epoch() {
      j.TemporalAccessor.call(this);
    }
    Object.setPrototypeOf(Epoch.prototype, j.TemporalAccessor.prototype);
    Epoch.prototype.isSupported = (field) => field === j.ChronoField.EPOCH_DAY;
    Epoch.prototype.getLong = () => 31;
    return [new Epoch().query(j.TemporalQueries.localDate()), new Epoch().get(j.ChronoField.EPOCH_DAY)];
  },
  (j) => [
    j.MonthDay.ofNumberNumber(2, 3),
    j.YearMonth.parseString('2020-01'),
    j.Year.nowClock(j.Clock.fixed(j.Instant.EPOCH, j.ZoneOffset.UTC)),
  ],
  (j) => [
    j.Duration.ZERO.plusAmountUnit(2, j.ChronoUnit.HOURS),
    j.LocalDate.EPOCH_0.until1(zoned(j)),
    j.ChronoField.byName('Year'),
  ],
  (j) =>
    j.ZonedDateTime.ofLenient(j.LocalDateTime.of(2020, 1, 1), j.ZoneOffset.ofHours(5), j.ZoneId.of('Europe/Paris')),
  (j) =>
    [
      j._.MathUtil.intDiv(-1, 2),
      j._.MathUtil.floorMod(-1, 7),
      j._.MathUtil.intMod(-8, 4),
      j._.MathUtil.safeToInt('7'),
    ].map((n) => 1 / n),
])('as in js-joda: %s', (use) => {
  expect(String(use(ours))).toBe(String(use(original)));
});

test.each(
  Object.entries({
    Instant: '2020-01-31T10:20:30.4Z',
    LocalDate: '2020-01-31',
    LocalTime: '10:20:30.4',
    LocalDateTime: '2020-01-31T10:20:30.4',
    OffsetTime: '10:20:30.4+01:00',
    OffsetDateTime: '2020-01-31T10:20:30.4+01:00',
    ZonedDateTime: '2020-03-29T01:20:30.4+01:00[Europe/Paris]',
    Duration: 'PT1H2M3.4S',
    Period: 'P1Y2M3D',
    YearMonth: '2020-01',
    MonthDay: '--01-31',
  }),
)('a %s takes the fractions, and in its with methods the strings, that it takes in js-joda', (type, text) => {
  const outcome = (j, call) => {
    try {
      return `${call(j[type].parse(text), j)}`;
    } catch {
      return 'throws';
    }
  };
  const names = (form) => 'Year Month Day DayOfYear Hour Minute Second Milli Micro Nano'.split(' ').flatMap(form);
  const calls = [
    ...names((name) => [`with${name}`, `with${name}s`])
      .filter((name) => name in original[type].prototype && `${type}.${name}` !== 'YearMonth.withYear')
      .flatMap((name) => ['05', '99', 'five', 2.7].map((given) => (value) => value[name](given))),
    ...[2.7, -2.7, 0.4, NaN].flatMap((count) => [
      ...names((name) => [`plus${name}s`, `minus${name}s`])
        .filter((name) => name in original[type].prototype)
        .map((name) => (value) => value[name](count)),
      ...Object.keys(original.ChronoUnit).flatMap((unit) =>
        ['plus', 'minus'].map((name) => (value, j) => value[name](count, j.ChronoUnit[unit])),
      ),
    ]),
  ];
  expect(calls.map((call) => outcome(ours, call))).toEqual(calls.map((call) => outcome(original, call)));
});

test("js-joda's own members without an underscore are there", () => {
  const namesOf = (object) =>
    Object.getOwnPropertyNames(object ?? {}).filter(
      (name) => !/^_|^(length|name|prototype)$|PrinterParser|SettingsParser/.test(name),
    );
  const lacking = [
    'Duration',
    'Period',
    'Instant',
    'LocalDate',
    'LocalDateTime',
    'MonthDay',
    'Year',
    'YearMonth',
    'OffsetTime',
    'OffsetDateTime',
    'ZonedDateTime',
    'ZoneOffset',
    'DateTimeFormatter',
    'DateTimeFormatterBuilder',
  ].flatMap((type) => [
    ...namesOf(original[type]).filter((name) => !(name in ours[type])),
    ...namesOf(original[type].prototype).filter((name) => !(name in ours[type].prototype)),
  ]);
  expect(lacking).toEqual([]);
});

describe('the exported classes are those of the values', () => {
  const values = {
    LocalDate: zoned(ours).toLocalDate(),
    Instant: zoned(ours).toInstant(),
    ZonedDateTime: ours.Instant.EPOCH.atZone(ours.ZoneOffset.UTC),
    ZoneOffset: zoned(ours).offset(),
    ZoneRegion: zoned(ours).zone(),
    DayOfWeek: zoned(ours).dayOfWeek(),
    Duration: ours.ChronoUnit.DAYS.duration(),
    ChronoField: ours.ChronoField.YEAR,
    ChronoUnit: ours.ChronoUnit.DAYS,
    DateTimeFormatter: ours.DateTimeFormatter.ISO_DATE.withZone(ours.ZoneOffset.UTC),
    DateTimeFormatterBuilder: new ours.DateTimeFormatterBuilder(),
  };

  test.each(Object.entries(values))('%s', (name, value) => {
    expect(value.constructor).toBe(ours[name]);
    expect(value).toBeInstanceOf(ours[name]);
    expect(Object.getPrototypeOf(value)).toBe(ours[name].prototype);
  });

  test('what is added to ZoneId is on regions and offsets', () => {
    ours.ZoneId.prototype.shout = function () {
      return this.id().toUpperCase();
    };
    expect([values.ZoneRegion.shout(), values.ZoneOffset.shout()]).toEqual(['EUROPE/PARIS', '+01:00']);
    delete ours.ZoneId.prototype.shout;
  });

  test('an override counts', () => {
    vi.spyOn(ours.Instant.prototype, 'toJSON').mockReturnValue('then');
    expect(JSON.stringify([values.Instant])).toBe('["then"]');
    const { systemDefault } = ours.ZoneId;
    ours.ZoneId.systemDefault = () => ours.ZoneId.of('Pacific/Kiritimati');
    const zones = [ours.ZonedDateTime.now(), ours.Clock.systemDefaultZone(), ours.nativeJs(0)].map(
      (it) => `${it.zone()}`,
    );
    const offsets = [ours.OffsetDateTime.now(), ours.OffsetTime.now()].map((it) => `${it.offset()}`);
    ours.ZoneId.systemDefault = systemDefault;
    expect([...new Set([...zones, ...offsets])]).toEqual(['Pacific/Kiritimati', '+14:00']);
  });
});

test('a plug-in is called once, with the exports', () => {
  const plugIn = vi.fn();
  expect(ours.use(plugIn).use(plugIn).LocalDate).toBe(ours.LocalDate);
  expect(plugIn.mock.calls).toEqual([[expect.objectContaining({ ZoneId: ours.ZoneId, _: ours._ })]]);
});

test("the constants read the JDK's texts too", () => {
  const { BASIC_ISO_DATE, ISO_DATE_TIME, RFC_1123_DATE_TIME } = ours.DateTimeFormatter;
  expect(`${ours.LocalDate.parse('20210203+0100', BASIC_ISO_DATE)}`).toBe('2021-02-03');
  expect(ours.ZonedDateTime.parse(`${zoned(ours)}`, ISO_DATE_TIME)).toEqual(zoned(ours));
  expect(`${ours.Instant.parse('Wed, 3 Feb 2021 04:05:06 +0100', RFC_1123_DATE_TIME)}`).toBe('2021-02-03T03:05:06Z');
  expect(ours.ZonedDateTime.parse(zoned(ours).format(RFC_1123_DATE_TIME), RFC_1123_DATE_TIME)).toEqual(zoned(ours));
});

describe('beside it, the libraries', () => {
  test('keep their own constants and names of errors', () => {
    expect(zoned(ours).format(format.DateTimeFormatter.BASIC_ISO_DATE)).toBe('20210203+0100');
    expect(() => offset.ZoneId.of('Mars/Olympus')).toThrow(expect.objectContaining({ name: 'ZoneRulesException' }));
    expect(offset.ZoneId.getAvailableZoneIds()).toBeInstanceOf(Set);
    expect(Object.keys(local.DayOfWeek)).toHaveLength(7);
  });

  test("take an array's index for no nanosecond, and give no wrong count of seconds", () => {
    expect(`${[1, 2].map(local.LocalTime.ofSecondOfDay)}`).toBe('00:00:01,00:00:02');
    expect(() => ours.Instant.MAX.getLong(ours.ChronoField.INSTANT_SECONDS)).toThrow('is not a safe integer');
  });

  test('give their own results, and refuse what they refused but for the calls that the migration page lists', () => {
    const outcomesWith = (...args) =>
      JSON.parse(
        execFileSync(process.execPath, [join(root, 'tooling/joda/beside.js'), ...args], { maxBuffer: 2 ** 27 }),
      );
    const [alone, beside] = [outcomesWith(), outcomesWith('--joda')];
    const changed = alone.filter(([, , outcome], i) => outcome !== beside[i][2]);
    expect(alone.length).toBeGreaterThan(5000);
    expect(changed.filter(([, , outcome]) => !outcome.startsWith('throws'))).toEqual([]);
    expect([...new Set(changed.map(([member]) => member))].sort()).toEqual([
      'Instant.epochSecond',
      'YearMonth.get',
      'ZonedDateTime.get',
    ]);
  });
});
