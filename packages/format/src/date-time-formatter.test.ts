import { ChronoField, DateTimeParseException, IllegalArgumentException, Instant, ValueRange } from '@t/core';
import {
  DateTimeFormatter,
  DateTimeFormatterBuilder,
  DecimalStyle,
  FormatStyle,
  ParsePosition,
  ResolverStyle,
  TextStyle,
  WeekFields,
} from '@t/format';
import { monthNames } from '@t/format/all-locales';
import * as fns from '@t/format/fns/pattern';
import {
  DayOfWeek,
  IsoChronology,
  IsoEra,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Month,
  MonthDay,
  Year,
  YearMonth,
} from '@t/local';
import { OffsetDate, OffsetDateTime, OffsetTime, ZonedDateTime, ZoneId, ZoneOffset } from '@t/offset';
import { describe, expect, test } from 'vitest';

const of = DateTimeFormatter.ofPattern;
const builder = () => new DateTimeFormatterBuilder();
const zoned = ZonedDateTime.parse('2007-12-03T17:05:30-05:00[America/New_York]');

test.each([
  ['EEEE d MMMM uuuu G', 'de', 'Montag 3 Dezember 2007 n. Chr.'],
  ['d MMMM, LLLL', 'ru', '3 декабря, декабрь'],
  ['uuuu MMMM d a h', 'ja', '2007 12月 3 午後 5'],
  ['d MMMM uuuu', 'fa', '3 دسامبر 2007'],
  ['d MMMM uuuu', 'th', '3 ธันวาคม 2007'],
  ['h B, z, zzzz, v, vvvv', 'en-US', '5 in the afternoon, EST, Eastern Standard Time, ET, Eastern Time'],
  ['zzzz O', 'fr', 'heure normale de l’Est nord-américain UTC-5'],
  ['YYYY ww e', 'en-US', '2007 49 2'],
  ['YYYY ww e', 'de', '2007 49 1'],
])('%s works in %s with no set-up', (pattern, locale, text) => {
  expect(zoned.format(of(pattern, locale))).toBe(text);
  expect(of(pattern, 'en').withLocale(locale).format(zoned)).toBe(text);
  expect(() => of(pattern, locale).parse(text)).not.toThrow();
});

test.each([
  [Year, 'uu'],
  [YearMonth, 'MMM uuuu'],
  [MonthDay, 'd MMM'],
  [LocalDate, 'd MMM uuuu'],
  [LocalTime, 'h:mm:ss a'],
  [LocalDateTime, 'yyyyMMddHHmmssSSS'],
  [OffsetTime, 'HHmmssX'],
  [OffsetDate, 'uuuuDDDxxx'],
  [OffsetDateTime, 'g A Z'],
  [ZonedDateTime, 'uuuu-MM-dd HH:mm:ss VV'],
])('each type formats and parses as a class and as a plain value: %#', (type, pattern) => {
  const value = type.from(zoned);
  const compiled = fns.compile(pattern, 'en');
  const text = value.format(of(pattern, 'en'));
  expect(type.parse(text, of(pattern, 'en'))).toStrictEqual(value);
  expect(fns[`format${value._typeName}`](compiled, value.toPlain())).toBe(text);
  expect(fns[`parse${value._typeName}`](compiled, text)).toEqual(value.toPlain());
});

test('plain instants, months, weekdays and offsets format and parse too', () => {
  const [full, month, day, offset] = ['uuuu-MM-dd HH:mm:ssXXX', 'MMMM', 'EEEE', 'xx'].map((pattern) =>
    fns.compile(pattern, 'fr'),
  );
  expect([
    fns.formatInstant(full, Instant.EPOCH.toPlain(), 'Asia/Tokyo'),
    fns.formatMonth(month, 8),
    fns.formatDayOfWeek(day, 7),
    fns.formatZoneOffset(offset, -1800),
  ]).toEqual(['1970-01-01 09:00:00+09:00', 'août', 'dimanche', '-0030']);
  expect([
    fns.parseInstant(full, '1970-01-01 09:00:00+09:00'),
    fns.parseMonth(month, 'août'),
    fns.parseDayOfWeek(day, 'dimanche'),
    fns.parseZoneOffset(offset, '-0030'),
  ]).toEqual([Instant.EPOCH.toPlain(), 8, 7, -1800]);
});

test('display names come in every style', () => {
  expect([
    Month.MARCH.getDisplayName(TextStyle.SHORT, 'fi'),
    Month.JANUARY.getDisplayName(TextStyle.FULL, 'bg'),
    DayOfWeek.MONDAY.displayName(TextStyle.NARROW, 'es'),
    IsoEra.BCE.getDisplayName(TextStyle.FULL, 'en'),
    ZoneId.of('Europe/Paris').getDisplayName(TextStyle.FULL, 'en'),
  ]).toEqual([expect.stringMatching(/^maalis/), 'януари', 'L', 'Before Christ', 'Central European Time']);
});

describe('reduced values', () => {
  test.each([
    [1980, 2, '12', 2012],
    [1980, 2, '80', 1980],
    [1980, 4, '1915', 1915],
    [LocalDate.of(1955, 1, 1), 2, '54', 2054],
  ])('base %s, up to %i digits: %s is %i', (base, max, text, year) => {
    const formatter = builder().appendValueReduced(ChronoField.YEAR, 2, max, base).toFormatter();
    expect([Year.parse(text, formatter).getValue(), Year.of(year).format(formatter)]).toEqual([year, text]);
  });
});

describe('beyond the JDK', () => {
  test.each(['3 Sep 2021', '3 Sept 2021', '3 Sept. 2021', '3 September 2021', '3 9 2021'])(
    'lenient parsing reads %s',
    (text) => {
      for (const locale of ['en-US', 'en-GB', 'de'])
        expect(
          `${LocalDate.parse(text, builder().parseLenient().appendPattern('d MMM uuuu').toFormatter(locale))}`,
        ).toBe('2021-09-03');
    },
  );

  test('a dot after a month is still there for the pattern', () => {
    expect(
      `${LocalDate.parse('3.Sep.2021', builder().parseLenient().appendPattern('d.MMM.uuuu').toFormatter('en'))}`,
    ).toBe('2021-09-03');
  });

  test('ignoring case folds it', () => {
    expect(
      `${YearMonth.parse('STRASSE ΜΆΡΤΙΟΣ 2021', builder().parseCaseInsensitive().appendPattern("'Straße' LLLL uuuu").toFormatter('el'))}`,
    ).toBe('2021-03');
  });

  test('a builder step reads a month in any language, and refuses a contested one', () => {
    const formatter = builder()
      .appendPattern('d ')
      .appendMonthName(monthNames)
      .appendPattern(' uuuu')
      .toFormatter('en');
    expect(
      ['3 MÄRZ 2010', '3 сентября 2010', '3 Sept. 2010', '3 tháng 10 2010'].map((text) =>
        LocalDate.parse(text, formatter).format(formatter),
      ),
    ).toEqual(['3 March 2010', '3 September 2010', '3 September 2010', '3 October 2010']);
    expect(() => formatter.parse('3 listopada 2010')).toThrow('October in hr');
  });

  test.each([' ', '\u00a0', '\u202f'])('space %# before PM reads in localized and lenient formats', (space) => {
    for (const formatter of [
      DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT).withLocale('en-US'),
      builder().parseLenient().appendPattern('h:mm a').toFormatter('en-US'),
    ])
      expect(`${LocalTime.parse(`1:07${space}PM`, formatter)}`).toBe('13:07');
  });

  test.each([
    [() => LocalDate.parse('2020-03-04', of('YYYY-MM-dd')), "use 'uuuu' for the calendar year"],
    [() => LocalTime.parse('10:15', of('hh:mm')), "use 'HH'"],
    [
      () => LocalDate.parse('2020-03-04', of('yyyy-MM-dd').withResolverStyle(ResolverStyle.STRICT)),
      "needs an era: use 'uuuu'",
    ],
    [() => LocalDate.parse('2020-03-04', of('yyyy-mm-dd')), "use 'MM' for the month"],
    [() => LocalDate.EPOCH.format(of('yyyy-mm-dd')), "use 'MM' for the month"],
    [() => fns.parseLocalDate(fns.compile('YYYY-MM-dd'), '2020-03-04'), "use 'uuuu'"],
  ])('a classic slip gets its fix: %#', (slip, fix) => {
    expect(slip).toThrow(fix);
  });

  test("abbreviations from beyond the locale's own are read, and GMT prints as GMT", () => {
    const formatter = of('uuuu-MM-dd HH:mm z', 'en-US');
    expect(
      ['CEST', 'AEST', 'JST', 'GMT+2']
        .map((name) => ZonedDateTime.parse(`2020-07-01 10:00 ${name}`, formatter).getOffset())
        .join(),
    ).toBe('+02:00,+10:00,+09:00,+02:00');
    expect(Instant.EPOCH.atZone(ZoneId.of('GMT')).format(formatter)).toBe('1970-01-01 00:00 GMT');
  });

  test('a zone name tells the two passes of an overlap apart', () => {
    expect(
      ['EDT', 'EST']
        .map((name) => ZonedDateTime.parse(`2024-11-03 01:30 ${name}`, of('uuuu-MM-dd HH:mm z', 'en-US')).getOffset())
        .join(),
    ).toBe('-04:00,-05:00');
  });
});

test('long and deep patterns are refused', () => {
  expect(() => of('-'.repeat(1025))).toThrow('longer than 1024');
  expect(() => of(`${'['.repeat(33)}d`)).toThrow('32 deep');
  expect(of(`${'['.repeat(32)}d${' '.repeat(991)}`).format(zoned)).toHaveLength(992);
  for (const pattern of ['b', 'ddd', "'open", 'd]', '{', 'pp'])
    expect(() => of(pattern)).toThrow(IllegalArgumentException);
  expect(() => of('uuuu').parse('1'.repeat(2 ** 20))).toThrow(DateTimeParseException);
});

test('parseBest, positions and unresolved fields follow the JDK', () => {
  expect(
    ['2020-03-04', '2020-03-04T05:06'].map(
      (text) => of("uuuu-MM-dd['T'HH:mm]").parseBest(text, LocalDateTime.from, LocalDate.from).constructor,
    ),
  ).toEqual([LocalDate, LocalDateTime]);
  const position = new ParsePosition(3);
  expect([
    DateTimeFormatter.ISO_DATE.parseUnresolved('on 2020-13-45 at', position).getLong(ChronoField.MONTH_OF_YEAR),
    position.getIndex(),
  ]).toEqual([13, 13]);
  expect([DateTimeFormatter.ISO_DATE.parseUnresolved('on 2020-13-45 at', position), position.getErrorIndex()]).toEqual([
    null,
    13,
  ]);
  expect(`${LocalDate.from(DateTimeFormatter.ISO_DATE.parse('on 2020-03-04 at', new ParsePosition(3)))}`).toBe(
    '2020-03-04',
  );
  expect(DateTimeFormatter.ISO_INSTANT.parse('2016-12-31T23:59:60Z', DateTimeFormatter.parsedLeapSecond())).toBe(true);
});

test('an instant beyond the range is a parse error', () => {
  expect(() => DateTimeFormatter.ISO_INSTANT.parse('+7433873263-03-08T23:11:41Z')).toThrow(DateTimeParseException);
});

test('the with methods change a copy', () => {
  const base = of('uuuu-MM-dd HH:mm', 'en');
  const inTokyo = base.withZone(ZoneId.of('Asia/Tokyo'));
  expect([inTokyo.format(Instant.EPOCH), Instant.parse('1970-01-01 09:00', inTokyo), base.getZone()]).toEqual([
    '1970-01-01 09:00',
    Instant.EPOCH,
    null,
  ]);
  expect(() => of('HH').withZone(ZoneOffset.UTC).format(OffsetTime.from(zoned))).toThrow('another offset');
  const arabic = base.withDecimalStyle(DecimalStyle.of('ar-EG'));
  expect([arabic.format(zoned), `${LocalDateTime.parse('٢٠٠٧-١٢-٠٣ ١٧:٠٥', arabic)}`]).toEqual([
    '٢٠٠٧-١٢-٠٣ ١٧:٠٥',
    '2007-12-03T17:05',
  ]);
  expect(
    `${LocalDate.parse('2020-12-31 060', of('uuuu-MM-dd DDD').withResolverFields(ChronoField.YEAR, ChronoField.DAY_OF_YEAR))}`,
  ).toBe('2020-02-29');
  expect(
    DateTimeFormatterBuilder.getLocalizedDateTimePattern(FormatStyle.LONG, null, IsoChronology.INSTANCE, 'es'),
  ).toBe("d 'de' MMMM 'de' y");
});

test('day periods resolve to a time', () => {
  expect(
    [
      LocalTime.parse('7:30 in the evening', of('h:mm B', 'en')),
      LocalTime.parse('in the afternoon', of('B', 'en')),
      LocalTime.parse('noon', of('B', 'en')),
    ].join(),
  ).toBe('19:30,15:00,12:00');
  expect(() => of('HH:mm B', 'en').parse('07:30 in the evening')).toThrow('Conflict');
});

test('week fields follow the region, and the chronology resolves a map of fields', () => {
  expect(['en-US', 'de', 'ar-EG', 'en-US-u-fw-mon'].map((locale) => WeekFields.of(locale)).join(' ')).toBe(
    'WeekFields[SUNDAY,1] WeekFields[MONDAY,4] WeekFields[SATURDAY,1] WeekFields[MONDAY,1]',
  );
  expect(DayOfWeek.MONDAY.get(WeekFields.SUNDAY_START.dayOfWeek())).toBe(2);
  const fields = new Map([
    [ChronoField.YEAR, 2021],
    [ChronoField.MONTH_OF_YEAR, 2],
    [ChronoField.DAY_OF_MONTH, 30],
    [ChronoField.HOUR_OF_DAY, 5],
  ]);
  expect([`${IsoChronology.INSTANCE.resolveDate(fields, ResolverStyle.SMART)}`, [...fields.keys()]]).toEqual([
    '2021-02-28',
    [ChronoField.HOUR_OF_DAY],
  ]);
});

describe("users' own steps and fields", () => {
  const contexts = new Set();
  const hexYear = {
    format(context, buffer) {
      const year = context.getValue(ChronoField.YEAR);
      contexts.add(context);
      if (year !== null) buffer.append(year.toString(16));
      return year !== null;
    },
    parse(context, text, position) {
      const [digits] = /^[\da-f]*/.exec(text.slice(position));
      return digits
        ? context.setParsedField(ChronoField.YEAR, parseInt(digits, 16), position, position + digits.length)
        : ~position;
    },
  };

  test('a step prints, parses, reports its position and has a new context for each call', () => {
    const formatter = builder().appendPattern("MM['/'").append(hexYear).toFormatter();
    expect([formatter.format(zoned), formatter.format(Month.MAY), contexts.size]).toEqual(['12/7d7', '05', 2]);
    expect(`${YearMonth.parse('12/7d7', formatter)}`).toBe('2007-12');
    expect(() => builder().appendLiteral('y=').append(hexYear).toFormatter().parse('y=!')).toThrow('at index 2');
  });

  test('a field prints, resolves and is cross-checked', () => {
    const holocene = {
      range: () => ValueRange.of(1, 99_999),
      isSupportedBy: (temporal) => temporal.isSupported(ChronoField.YEAR),
      getFrom: (temporal) => temporal.getLong(ChronoField.YEAR) + 10_000,
      toString: () => 'HoloceneYear',
    };
    const resolving = {
      ...holocene,
      resolve: (values) => void values.set(ChronoField.YEAR, values.get(resolving) - 10_000).delete(resolving),
    };
    const formatter = builder().appendValue(resolving).appendPattern('-MM-dd').toFormatter();
    expect([formatter.format(zoned), `${LocalDate.parse('12007-12-03', formatter)}`]).toEqual([
      '12007-12-03',
      '2007-12-03',
    ]);
    expect(() =>
      builder().appendValue(holocene).appendPattern(' uuuu-MM-dd').toFormatter().parse('12000 2007-12-03'),
    ).toThrow('Conflict: HoloceneYear');
  });
});
