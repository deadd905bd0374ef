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
  ['an offset needs no colon', () => parseInstant('2024-03-01T10:15:00+0530'), '2024-03-01T04:45:00Z'],
  ['it may follow a space, as in git', () => parseInstant('2024-03-01 10:15:00 -0800'), '2024-03-01T18:15:00Z'],
  ['it may be a word, as in BigQuery', () => parseInstant('2024-03-01 10:15:00.5 UTC'), '2024-03-01T10:15:00.500Z'],
  ['a fraction may follow a comma', () => parseInstant('2024-03-01T10:15:00,25+00:00'), '2024-03-01T10:15:00.250Z'],
  [
    'a long fraction is cut, not rounded',
    () => parseInstant('1969-12-31T23:59:59.9999999999Z'),
    '1969-12-31T23:59:59.999999999Z',
  ],
  ['so is that of an interval', () => toIntervalText(parseInterval('-00:00:01.0000000019')), 'PT-1.000000001S'],
  [
    'Temporal rounds an old offset',
    () => parseZonedDateTime('1970-12-31T23:15:30-00:45[Africa/Monrovia]'),
    '1970-12-31T23:15:30-00:44:30[Africa/Monrovia]',
  ],
  [
    'an exact offset comes before a rounded one',
    () => parseZonedDateTime('1952-10-15T23:59:50-11:20[Pacific/Niue]').getOffset(),
    '-11:20',
  ],
  [
    "Temporal's EST is a link",
    () => parseZonedDateTime('2024-07-01T12:00:00-05:00[EST]'),
    '2024-07-01T12:00-05:00[America/Panama]',
  ],
  [
    'elective calendars may differ',
    () => parseInstant('2022-07-08T00:14:07Z[u-ca=chinese][u-ca=japanese]'),
    '2022-07-08T00:14:07Z',
  ],
  ['a week input gives its Monday', () => Timestamp.parseWeekInput('2024-W10'), '2024-03-04'],
  ['which may be in the year before', () => Timestamp.parseWeekInput('2020-W01'), '2019-12-30'],
  ['a year may have 53 weeks', () => Timestamp.parseWeekInput('2020-W53'), '2020-12-28'],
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
  [
    'two critical calendars conflict',
    () => parseInstant('2022-07-08T00:14:07Z[!u-ca=iso8601][!u-ca=gregory]'),
    'no other calendar',
  ],
  [
    'so does one after a critical one',
    () => parseInstant('2022-07-08T00:14:07Z[!u-ca=iso8601][u-ca=hebrew]'),
    'no other calendar',
  ],
  [
    'and one before it',
    () => parseZonedDateTime('2022-07-08T00:14:07Z[UTC][u-ca=hebrew][!u-ca=iso8601]'),
    'no other calendar',
  ],
  [
    'an offset with seconds must be exact',
    () => parseZonedDateTime('1970-12-31T23:15:30-00:45:00[Africa/Monrovia]'),
    'does not exist',
  ],
  [
    'an offset is rounded, not cut',
    () => parseZonedDateTime('1970-12-31T23:15:30-00:44[Africa/Monrovia]'),
    'does not exist',
  ],
  ['an offset has all its colons or none', () => parseInstant('2024-03-01T10:15:00+05:3000'), 'expected the end'],
  ['three digits are no offset', () => parseInstant('2024-03-01T10:15:00+530'), 'Cannot parse'],
  ['an abbreviation is no offset', () => parseInstant('2024-03-01 10:15:00 CST'), 'expected an offset'],
  ['a word for UTC is not dropped', () => parseLocalDateTime('2024-03-01 10:15:00 UTC'), 'use parseInstant'],
  ['a time with an offset has its own parser', () => Timestamp.parseLocalTime('10:15:00+01'), 'use parseOffsetTime'],
  ['a time without one is no offset time', () => Timestamp.parseOffsetTime('10:15:00'), 'use parseLocalTime'],
  ['a week is no date', () => Timestamp.parseLocalDate('2024-W10'), 'use parseWeekInput'],
  ['a year may lack week 53', () => Timestamp.parseWeekInput('2024-W53'), '1 - 52'],
  ['a year and a month of 12 are no interval', () => parseInterval('1-12'), 'expected an interval'],
  ['a bare number is no interval', () => parseInterval('3'), 'expected an interval'],
  ['nor is a verbose one without a part', () => parseInterval('@ ago'), 'expected an interval'],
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
