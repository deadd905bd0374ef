// A layout prints what the matching pattern prints, and parses what that parses in the strict style.
import * as L from '@t/format/fns/layout';
import * as P from '@t/format/fns/pattern';
import { DateTimeFormatter, ResolverStyle, TextStyle } from '@t/format';
import { getDisplayName } from '@t/offset/fns/zone-id';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hostLocales } from '../locales/host.js';
import { classes } from '../oracle/library.js';
import { outcome, SEEDED, VALUES } from './values.js';

const PARTS = {
  uuuu: L.year,
  uu: L.twoDigitYear(2000),
  M: L.month,
  MM: L.paddedMonth,
  MMM: L.shortMonth,
  MMMM: L.longMonth,
  LLL: L.standaloneShortMonth,
  LLLL: L.standaloneLongMonth,
  d: L.day,
  dd: L.paddedDay,
  EEE: L.shortWeekday,
  EEEE: L.longWeekday,
  H: L.hour,
  HH: L.paddedHour,
  h: L.hour12,
  hh: L.paddedHour12,
  a: L.amPm,
  mm: L.minute,
  ss: L.second,
  S: L.fraction(1),
  SSS: L.fraction(3),
  SSSSSSSSS: L.fraction(9),
  XXXXX: L.offset,
  xxxxx: L.numericOffset,
  VV: L.zoneId,
};

function layoutOf(pattern) {
  const pieces = pattern.split(/(([A-Za-z])\2*)/).filter((_, i) => i % 3 !== 2);
  return L.layout(
    pieces.filter((_, i) => i % 2 === 0),
    ...pieces.filter((_, i) => i % 2 === 1).map((run) => PARTS[run]),
  );
}

const DATES = [
  'uuuu-MM-dd',
  'd/M/uu',
  'uuuuMMdd',
  'ddMMuuuu',
  'EEEE, d MMMM uuuu',
  'EEE d MMM, uuuu',
  'LLLL uuuu, d',
  'uuuu LLL, dd',
];
const TIMES = ['HH:mm', 'H:mm:ss', 'HHmmssSSS', 'Hmm', 'h:mm a', 'a hh:mm:ss.S', 'HH:mm:ss.SSSSSSSSS', 'H', 'HH (h a)'];
const joined = (...lists) => fc.tuple(...lists.map((list) => fc.constantFrom(...list))).map((parts) => parts.join(' '));
const PATTERNS = {
  LocalDate: joined(DATES),
  LocalTime: joined(TIMES),
  LocalDateTime: joined(DATES, TIMES),
  Year: joined(['uuuu', 'uu']),
  YearMonth: joined(['uuuu-MM', 'LLLL uuuu', 'uuuuMM']),
  MonthDay: joined(['--MM-dd', 'd MMM']),
  Month: joined(['M', 'LLL', 'MMMM']),
  DayOfWeek: joined(['EEE', 'EEEE']),
  ZoneOffset: joined(['XXXXX', 'xxxxx']),
  OffsetTime: joined(TIMES, ['XXXXX']),
  OffsetDate: joined(DATES, ['XXXXX']),
  OffsetDateTime: joined(DATES, TIMES, ['XXXXX', 'xxxxx']),
  ZonedDateTime: joined(DATES, TIMES, ['VV', 'XXXXX VV', 'XXXXX', 'xxxxx VV']),
  Instant: joined(DATES, TIMES, ['XXXXX', 'VV']),
};

const SAMPLES = {
  ...VALUES,
  Month: fc.constantFrom(...classes.Month.values()),
  DayOfWeek: fc.constantFrom(...classes.DayOfWeek.values()),
  ZoneOffset: VALUES.OffsetTime.map((time) => time.getOffset()),
};

const locale = fc.constantFrom(
  ...hostLocales.filter((_, i) => i % 7 === 0),
  'en-US',
  'de',
  'ru',
  'ja',
  'el',
  'tr',
  'fa',
);
const edit = fc.tuple(fc.nat(40), fc.nat(1), fc.constantFrom('', '0', '1', '3', '9', '-', '+', ':', ' '));

/** As in the JDK, `xxxxx` stops after `+00:00`, and cannot read seconds there. A layout can. */
const isBeyondPattern = (pattern, text) => pattern.includes('x') && text.includes('+00:00:');

test('numericOffset reads an offset of under a minute', () => {
  expect(L.parseZoneOffset(L.numericOffset, '+00:00:01')).toBe(1);
});

test.each(Object.keys(PATTERNS))('%s prints and parses as by a pattern', (type) => {
  fc.assert(
    fc.property(
      PATTERNS[type],
      locale,
      SAMPLES[type],
      fc.array(edit, { minLength: 6 }),
      (pattern, tag, value, edits) => {
        const [layout, compiled] = [layoutOf(pattern), P.compile(pattern, tag, 'STRICT')];
        const text = outcome(() => P[`format${type}`](compiled, value.toPlain()));
        expect(outcome(() => L[`format${type}`](layout, value.toPlain(), tag))).toBe(text);
        // A layout also takes a name without its dot, so only texts without one are spoiled.
        const spoiled = /[^\d]\./.test(text)
          ? []
          : edits.map(([at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut));
        for (const typed of [text, ...spoiled].filter((typed) => !isBeyondPattern(pattern, typed))) {
          const expected = outcome(() => P[`parse${type}`](compiled, typed));
          expect(
            outcome(() => L[`parse${type}`](layout, typed, tag)),
            typed,
          ).toEqual(expected);
          expect(L[`tryParse${type}`](layout, typed, tag)).toEqual(
            expected === 'DateTimeParseException' ? undefined : expected,
          );
        }
      },
    ),
    { ...SEEDED, numRuns: 400 },
  );
});

test.each(Object.keys(PATTERNS).filter((type) => classes[type].parse && type !== 'Instant'))(
  'a layout serves the class %s as a formatter does',
  (type) => {
    fc.assert(
      fc.property(PATTERNS[type], locale, VALUES[type], (pattern, tag, value) => {
        const ours = L.toFormatter(layoutOf(pattern), tag);
        const theirs = DateTimeFormatter.ofPattern(pattern, tag).withResolverStyle(ResolverStyle.STRICT);
        const text = value.format(theirs);
        expect(value.format(ours)).toBe(text);
        if (isBeyondPattern(pattern, text)) return;
        expect(classes[type].tryParse(text, ours)).toEqual(classes[type].tryParse(text, theirs));
      }),
      SEEDED,
    );
  },
);

test('every name of every locale of the host parses in any case, with or without its dot', () => {
  const wrong = hostLocales.flatMap((tag) =>
    [L.shortMonth, L.longMonth].flatMap((part) => {
      const names = Array.from({ length: 12 }, (_, i) => L.formatMonth(part, i + 1, tag));
      return names
        .flatMap((name) =>
          [name.toUpperCase(), name.toLowerCase(), name.replace(/\.?$/, '.'), name.replace(/\.$/, '')].map((typed) => [
            name,
            typed,
          ]),
        )
        .filter(([name, typed]) => names[L.tryParseMonth(part, typed, tag) - 1] !== name)
        .map(([, typed]) => `${tag} ${typed}`);
    }),
  );
  expect(wrong).toEqual([]);
});

test('a zone has the names that a pattern and the class give it', () => {
  const names = L.layout`${L.shortZoneName}, ${L.zoneName}`;
  const property = fc.property(
    locale,
    VALUES.ZonedDateTime,
    fc.constantFrom(...TextStyle.values()),
    (tag, value, style) => {
      const expected = value.format(DateTimeFormatter.ofPattern('z, zzzz', tag));
      expect(L.formatZonedDateTime(names, value.toPlain(), tag)).toBe(expected);
      expect(value.format(L.toFormatter(names, tag))).toBe(expected);
      for (const given of [style, style.name()])
        expect(getDisplayName(value.getZone().getId(), given, tag)).toBe(value.getZone().getDisplayName(style, tag));
    },
  );
  fc.assert(property, SEEDED);
});

test('in every locale of the host, each ordinal day parses back or the locale is refused', () => {
  const days = Array.from({ length: 31 }, (_, day) => day);
  const refused = hostLocales.filter(
    (tag) => outcome(() => L.formatLocalDate(L.ordinalDay, 0, tag)) === 'IllegalArgumentException',
  );
  expect(refused.length).toBeLessThan(hostLocales.length / 4);
  for (const layout of [
    L.layout`${L.ordinalDay} ${L.month} ${L.year}`,
    L.layout`${L.year} ${L.month} ${L.ordinalDay}.`,
  ])
    for (const tag of hostLocales.filter((tag) => !refused.includes(tag)))
      expect(
        days.map((date) => L.parseLocalDate(layout, L.formatLocalDate(layout, date, tag), tag)),
        tag,
      ).toEqual(days);
});
