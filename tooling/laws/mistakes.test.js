// A mistake is loud, and its message names the way out.
import * as core from '@t/core';
import * as PlainDuration from '@t/core/fns/duration';
import * as PlainInstant from '@t/core/fns/instant';
import { Timestamp } from '@t/extra';
import * as format from '@t/format';
import { readDate, tryReadDate } from '@t/format/all-locales';
import * as L from '@t/format/fns/layout';
import * as local from '@t/local';
import * as PlainDate from '@t/local/fns/local-date';
import * as offset from '@t/offset';
import { toTemporal } from '@t/offset/interop';
import { Temporal } from 'temporal-polyfill';
import { expect, onTestFinished, test, vi } from 'vitest';

const { Duration, Instant, TemporalQueries } = core;
const { DateTimeFormatter, DateTimeFormatterBuilder } = format;
const { LocalDate, LocalDateTime, LocalTime, Month, MonthDay, Year, YearMonth } = local;
const { Clock, OffsetDate, OffsetDateTime, OffsetTime, ZonedDateTime, ZoneId, ZoneOffset } = offset;

const date = LocalDate.of(2020, 1, 31);
const zoned = ZonedDateTime.parse('2020-01-31T10:15+01:00[Europe/Paris]');

/** The JDK lets a program construct these, or extend them. */
const OPEN_CLASSES = /Exception$|^(Clock|InstantSource|DateTimeFormatterBuilder|ParsePosition)$/;
const valueClasses = Object.entries({ ...core, ...local, ...offset, ...format }).filter(
  ([name, value]) => /^[A-Z]/.test(name) && typeof value === 'function' && !OPEN_CLASSES.test(name),
);

test.each(valueClasses)('new %s is refused', (_, Type) => {
  for (const parts of [[], [3, 1], [2020, 1, 1], ['2020-01-01']]) {
    expect(() => new Type(...parts)).toThrow(TypeError);
    expect(() => new Type(...parts)).toThrow(/use of or parse/);
  }
});

test.each([
  [date, 'd MMM uuuu', '31 Jan 2020'],
  [LocalTime.NOON, 'h a', '12 PM'],
  [zoned, 'HH:mm VV', '10:15 Europe/Paris'],
  [zoned.toOffsetDateTime(), 'uuuu xx', '2020 +0100'],
  [Month.MAY, 'MM', '05'],
  [YearMonth.of(2020, 1), 'MM/uu', '01/20'],
])('%s takes a formatter in toString', (value, pattern, text) => {
  expect(value.toString(DateTimeFormatter.ofPattern(pattern, 'en-US'))).toBe(text);
  expect(() => value.toString(pattern)).toThrow(/Expected DateTimeFormatter, got string/);
});

test.each([
  ['a class for a plain value', () => PlainDate.plusDays(date, 1), /got LocalDate .*toPlain/],
  ['a plain number for a class', () => date.isBefore(date.toPlain()), /Expected LocalDate, got number .*fromPlain/],
  ['a plain object for a class', () => zoned.plus(Duration.ZERO.toPlain()), /fromPlain/],
  ['a Date for a plain value', () => PlainDate.getYear(new Date(0)), /fromDate/],
  ['a Date for a class', () => LocalDate.from(new Date(0)), /fromDate/],
  ['a string for a zone', () => Instant.EPOCH.atZone('Europe/Paris'), /use ZoneId\.of/],
  ['a string for the zone of now', () => LocalDate.now('Europe/Paris'), /use ZoneId\.of/],
  ['an instant without a zone', () => DateTimeFormatter.ISO_LOCAL_DATE.format(Instant.EPOCH), /atZone.*withZone/],
  ['a pattern for a formatter', () => date.format('yyyy-MM-dd'), /DateTimeFormatter\.ofPattern or toLocaleString/],
  ['a pattern to parse by', () => LocalDate.parse('31.01.2020', 'dd.MM.yyyy'), /DateTimeFormatter\.ofPattern/],
  ["a unit's name", () => date.until(date, 'days'), /such as DAYS/],
  ["a unit's name in a function", () => PlainDate.plus(0, 1, 'day'), /such as DAYS/],
  ["a weekday's number", () => local.TemporalAdjusters.next(2), /such as DayOfWeek\.MONDAY/],
  ['an object of fields', () => date.with({ day: 1 }), /use withYear/],
  ["Temporal's value", () => LocalDate.from(Temporal.PlainDate.from('2020-01-31')), /: use fromTemporal or fromDate$/],
  ['the fields of a value', () => LocalDate.from({ year: 2020, month: 1, day: 31 }), /use of or fromPlain/],
  ['a text for a value', () => LocalDate.from('2020-01-31'), /use of or parse/],
  ['a text to compare with', () => date.isBefore('2020-01-31'), /use of or parse/],
  ["a style's name", () => Month.MAY.getDisplayName('long', 'en'), /Expected TextStyle, got string 'long'$/],
  ["Intl's format", () => new Intl.DateTimeFormat().format(date), /isBefore.*toLocaleString/],
  ['options without a locale', () => date.toLocaleString({ dateStyle: 'long' }), /locale|language tag/],
  ['DD for the day', () => LocalDate.parse('2020-02-03', DateTimeFormatter.ofPattern('uuuu-MM-DD')), /use 'dd'/],
])('the message for %s names the fix', (_, work, message) => {
  expect(work).toThrow(message);
});

const WITH_ZONE = 'a time and a zone: use ZonedDateTime for ISO text, or Timestamp.parseZonedDateTime';
const WITH_OFFSET = 'a time and an offset: use OffsetDateTime for ISO text, or Timestamp.parseInstant';
const WITH_TIME = 'a time and no offset: use LocalDateTime for ISO text, or Timestamp.parseLocalDateTime';
const DATE_ALONE = 'a date and no time: use LocalDate';

test.each([
  [LocalDate, '2024-12-03T00:00:00.000Z', WITH_OFFSET, OffsetDateTime.parse],
  [LocalDate, '2024-12-03T10:15', WITH_TIME, LocalDateTime.parse],
  [LocalDate, '2024-12-03 10:15:00', WITH_TIME, Timestamp.parseLocalDateTime],
  [LocalDateTime, '2024-12-03T00:00+01:00[Europe/Paris]', WITH_ZONE, ZonedDateTime.parse],
  [LocalDateTime, '2024-12-03', DATE_ALONE, LocalDate.parse],
  [local.YearMonth, '2024-12-03', DATE_ALONE, LocalDate.parse],
  [Year, '2024-12-03T10:15', WITH_TIME, LocalDateTime.parse],
  [Instant, '2024-12-03T14:05Z', WITH_OFFSET, Timestamp.parseInstant],
  [Instant, '2024-12-03 14:05:00+01', WITH_OFFSET, Timestamp.parseInstant],
  [offset.OffsetDate, '2024-12-03T14:05Z', WITH_OFFSET, OffsetDateTime.parse],
  [OffsetDateTime, '2024-12-03T14:05', WITH_TIME, LocalDateTime.parse],
  [ZonedDateTime, '2024-12-03 00:00+01[Europe/Paris]', WITH_ZONE, Timestamp.parseZonedDateTime],
])('a text of another type is told what reads it: %#', (Type, text, advice, read) => {
  expect(() => Type.parse(text)).toThrow(`; the text has ${advice}`);
  expect(`${read(text)}`).toContain('2024-12-03');
});

test.each(['2024-02-30', '2024-12-03x', 'soon'])('%s gets no advice, since nothing reads it', (text) => {
  expect(() => LocalDate.parse(text)).toThrow(/^[^;]*$/);
});

test("map's index is not taken for an optional argument", () => {
  expect(['UTC', 'Z'].map(ZoneId.of).join()).toBe('UTC,Z');
  for (const of of [Instant.ofEpochSecond, Duration.ofSeconds, PlainInstant.ofEpochSecond, PlainDuration.ofSeconds])
    expect([5, 5].map(of)).toEqual([of(5), of(5)]);
  vi.stubGlobal('Temporal', Temporal);
  onTestFinished(vi.unstubAllGlobals);
  expect([date, date].map(toTemporal).map((plain) => plain.daysInMonth)).toEqual([31, 31]);
});

test.each([null, undefined])('every kind of try gives undefined for %s', (text) => {
  const results = [
    Timestamp.tryParseInstant(text),
    L.tryParseYear(L.year, text),
    tryReadDate(text),
    Year.tryParse(text, DateTimeFormatter.ISO_DATE),
  ];
  expect(results).toEqual(Array(4).fill(undefined));
});

test.each([
  ['the ISO parser', LocalDate.parse],
  ['a type check', LocalDate.ofEpochDay],
  ['a zone', ZoneId.of],
  ['a name', Month.valueOf],
  ['a pattern', (text) => DateTimeFormatter.ofPattern(`${text}{`)],
  ['a formatter', (text) => DateTimeFormatter.ISO_DATE.parse(text)],
  ['the reader', readDate],
])('%s escapes what could act on a terminal', (_, work) => {
  const text = '1\n\x1b\x9b\u202e\u2066\u061c\ud800';
  expect(() => work(text)).toThrow('1%0A%1B%9B%u202E%u2066%u061C%uD800');
  expect(() => work(text)).not.toThrow(/\p{C}/u);
});

test('toString takes a formatter that only prints', () => {
  expect(date.toString({ format: (value) => `${value.getYear()}` })).toBe('2020');
});

test('a clock at either end of the time line has a time, though no date', () => {
  const last = Clock.fixed(Instant.MAX, ZoneOffset.UTC);
  expect(`${LocalTime.now(last)}`).toBe('23:59:59.999999999');
  expect(`${OffsetTime.now(Clock.fixed(Instant.MIN, ZoneOffset.ofHours(-1)))}`).toBe('23:00-01:00');
  expect(() => LocalDate.now(last)).toThrow(core.DateTimeException);
});

/** A temporal without fields, which answers the named standard queries as `zoned` does. */
const answering = (...names) => ({
  isSupported: () => false,
  getLong: (field) => expect.unreachable(`${field} is not supported`),
  query: (query) => (names.some((name) => TemporalQueries[name]() === query) ? zoned.query(query) : null),
});

test.each([
  [['localDate'], LocalDate, '2020-01-31'],
  [['localTime'], LocalTime, '10:15'],
  [['offset'], ZoneOffset, '+01:00'],
  [['zone'], ZoneId, 'Europe/Paris'],
  [['localDate', 'localTime'], LocalDateTime, '2020-01-31T10:15'],
  [['localTime', 'offset'], OffsetTime, '10:15+01:00'],
  [['localDate', 'offset'], OffsetDate, '2020-01-31+01:00'],
  [['localDate', 'localTime', 'offset'], OffsetDateTime, '2020-01-31T10:15+01:00'],
  [['localDate', 'localTime', 'zone'], ZonedDateTime, '2020-01-31T10:15+01:00[Europe/Paris]'],
])('from takes a temporal that answers only %s', (names, Type, text) => {
  expect(`${Type.from(answering(...names))}`).toBe(text);
});

test.each([LocalDate, LocalTime, MonthDay, Year, ZoneId])('from refuses a temporal that answers nothing', (Type) => {
  expect(() => Type.from(answering())).toThrow(/Cannot obtain/);
});

function nested(times, add) {
  let formatter = DateTimeFormatter.ofPattern('uuuu');
  for (let i = 0; i < times; i++) formatter = add(new DateTimeFormatterBuilder(), formatter).toFormatter();
  return formatter;
}

test.each([
  ['appendOptional', (builder, inner) => builder.appendOptional(inner)],
  ['append within a section', (builder, inner) => builder.optionalStart().append(inner)],
])('formatters nest by %s up to the depth limit', (_, add) => {
  expect(nested(32, add).format(date)).toBe('2020');
  expect(() => nested(33, add)).toThrow('Optional sections may nest 32 deep at most');
});

test('formatters nest by append without limit', () => {
  const formatter = nested(20_000, (builder, inner) => builder.append(inner));
  expect(Year.parse(formatter.format(date), formatter).getValue()).toBe(2020);
});
