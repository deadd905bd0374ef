// The examples with 1985, 1990 and 1996 are those of RFC 3339 and RFC 9557.
import { Timestamp } from '@t/extra';
import { LocalDate, LocalDateTime, LocalTime, YearMonth } from '@t/local';
import { expect, test } from 'vitest';

const { parseInstant, parseInterval, parseLocalDateTime, parseZonedDateTime, toIntervalText } = Timestamp;

test.each([
  ['RFC 3339 may have lower-case letters', () => parseInstant('1985-04-12t23:20:50.52z'), '1985-04-12T23:20:50.520Z'],
  [
    'a leap second counts as the second before it',
    () => parseInstant('1990-12-31T15:59:60-08:00'),
    '1990-12-31T23:59:59Z',
  ],
  [
    'an instant passes over elective tags',
    () => parseInstant('1996-12-19T16:39:57-08:00[America/Los_Angeles][u-ca=hebrew]'),
    '1996-12-20T00:39:57Z',
  ],
  ['our own text may lack seconds', () => parseInstant('2024-03-01T10:15+01:00'), '2024-03-01T09:15:00Z'],
  [
    'Z before a zone gives only the instant',
    () => parseZonedDateTime('2022-07-08T00:14:07Z[!Europe/Paris]'),
    '2022-07-08T02:14:07+02:00[Europe/Paris]',
  ],
  [
    'MySQL and SQLite write a local time',
    () => parseLocalDateTime('2024-03-01 10:15:00.120'),
    '2024-03-01T10:15:00.120',
  ],
  ['1 BC is year 0', () => parseLocalDateTime('0001-02-29 00:00:00 BC'), '0000-02-29T00:00'],
  ['a long year needs no sign', () => parseLocalDateTime('12345-01-01T00:00'), '+12345-01-01T00:00'],
  ['a leading sign covers the whole interval', () => toIntervalText(parseInterval('-P1M2DT3H')), 'P-1M-2DT-3H'],
  ['days stay apart from hours', () => toIntervalText(parseInterval('1 day 25:00:00')), 'P1DT25H'],
  ['a date input has no plus sign', () => Timestamp.toDateInput(LocalDate.of(12345, 1, 2)), '12345-01-02'],
  [
    'a date-time input leaves out zero seconds',
    () => Timestamp.toDateTimeInput(LocalDateTime.of(987, 1, 2, 3, 4)),
    '0987-01-02T03:04',
  ],
  ["a week input has the week's year", () => Timestamp.toWeekInput(LocalDate.of(2021, 1, 3)), '2020-W53'],
  ['a month input is padded', () => Timestamp.toMonthInput(YearMonth.of(2024, 3)), '2024-03'],
])('%s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['a text without an offset is no instant', () => parseInstant('2024-03-01 10:15:00'), 'expected an offset'],
  ['a text with an offset is no local time', () => parseLocalDateTime('2024-03-01 10:15:00Z'), 'use parseInstant'],
  ['the zero date of MySQL does not exist', () => parseLocalDateTime('0000-00-00 00:00:00'), 'MonthOfYear'],
  ['infinity is no timestamp', () => parseInstant('infinity'), 'at index 0'],
  ['a second 60 can only end a day in UTC', () => parseInstant('1990-12-31T23:59:60+01:00'), 'SecondOfMinute'],
  [
    'a tenth digit of the fraction is not dropped',
    () => parseInstant('2024-03-01T10:15:00.1234567891Z'),
    'no more digits',
  ],
  ['an unknown critical tag is refused', () => parseInstant('2022-07-08T00:14:07Z[!knort=blargel]'), 'no critical tag'],
  [
    'a critical zone needs the zoned parser',
    () => parseInstant('2022-07-08T00:14:07Z[!Europe/Paris]'),
    'use parseZonedDateTime',
  ],
  [
    'an offset must be that of its zone',
    () => parseZonedDateTime('2022-07-08T00:14:07+01:00[Europe/Paris]'),
    'does not exist in Europe/Paris',
  ],
  ["the SQL standard's interval style is not read", () => parseInterval('1-2'), 'expected an interval'],
  ['an empty text is no interval', () => parseInterval(''), 'expected an interval'],
  [
    'a time input drops no microseconds',
    () => Timestamp.toTimeInput(LocalTime.of(1, 2, 3, 4000)),
    'round 01:02:03.000004 first',
  ],
  ['a date input has no year 0', () => Timestamp.toDateInput(LocalDate.of(0, 1, 1)), "an HTML input's year"],
])('%s', (_, work, message) => {
  expect(work).toThrow(message);
});
