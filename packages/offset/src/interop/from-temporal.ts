import { Duration, Instant, Period } from '@t/core';
import { DateTimeException, NANOS_PER_MICRO, NANOS_PER_MILLI, NANOS_PER_SECOND, wrongType } from '@t/core/internal';
import { LocalDate, LocalDateTime, LocalTime, MonthDay, YearMonth } from '@t/local';
import { ZONE_LINKS } from '../rules/zone-links.js';
import { ZoneId } from '../zone-id.js';
import type { ZonedDateTime } from '../zoned-date-time.js';

interface Converted {
  'Temporal.Instant': Instant;
  'Temporal.Duration': Duration | Period;
  'Temporal.PlainDate': LocalDate;
  'Temporal.PlainTime': LocalTime;
  'Temporal.PlainDateTime': LocalDateTime;
  'Temporal.PlainYearMonth': YearMonth;
  'Temporal.PlainMonthDay': MonthDay;
  'Temporal.ZonedDateTime': ZonedDateTime;
}

type Unit =
  'year' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond' | 'microsecond' | 'nanosecond';

/** What is read of a `Temporal` value. Each type has some of it. */
interface Fields extends Record<Unit | `${Unit}s`, number> {
  epochNanoseconds: bigint;
  timeZoneId: string;
  calendarId: string;
  monthCode: string;
  withCalendar?(calendar: string): Fields;
}

function iso(value: Fields): Fields {
  const converted = value.withCalendar?.('iso8601') ?? value;
  if (converted.calendarId === 'iso8601' || converted.calendarId === 'gregory') return converted;
  throw new DateTimeException(`${value} is part of a date in another calendar, so it has no ISO equal`);
}

function dateOf(value: Fields): LocalDate {
  const { year, month, day } = iso(value);
  return LocalDate.of(year, month, day);
}

function timeOf(value: Fields): LocalTime {
  return LocalTime.of(
    value.hour,
    value.minute,
    value.second,
    value.millisecond * NANOS_PER_MILLI + value.microsecond * NANOS_PER_MICRO + value.nanosecond,
  );
}

function instantOf({ epochNanoseconds }: Fields): Instant {
  return Instant.ofEpochSecond(
    epochNanoseconds / BigInt(NANOS_PER_SECOND),
    epochNanoseconds % BigInt(NANOS_PER_SECOND),
  );
}

function amountOf(value: Fields): Duration | Period {
  const [datePart, timePart] = `${value}`.split('T');
  if (timePart === undefined) return Period.parse(datePart);
  if (value.years || value.months || value.weeks)
    throw new DateTimeException(`${value} is part Period and part Duration: convert the parts one by one`);
  return Duration.parse(`${value}`);
}

/**
 * The equal of a standard `Temporal` value, from the host or a polyfill. A `Temporal.Duration` with only date parts
 * becomes a `Period`, and one with a time part a `Duration`, whose days have 24 hours. The zones
 * `EST`, `MST`, `HST` and `ROC` become the regions that they link to, such as `America/Panama`.
 *
 * @throws DateTimeException for a duration with both months and a time, or part of a date in another calendar.
 */
export function fromTemporal<Tag extends keyof Converted>(value: {
  readonly [Symbol.toStringTag]: Tag;
}): Converted[Tag];
/**
 * For a `Temporal` value whose type the compiler does not know. It converts in the same way, and anything else is an
 * error.
 */
export function fromTemporal(value: object): Converted[keyof Converted];
export function fromTemporal(value: object): Converted[keyof Converted] {
  const fields = value as Fields;
  switch ((value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag]) {
    case 'Temporal.Instant':
      return instantOf(fields);
    case 'Temporal.Duration':
      return amountOf(fields);
    case 'Temporal.PlainDate':
      return dateOf(fields);
    case 'Temporal.PlainTime':
      return timeOf(fields);
    case 'Temporal.PlainDateTime':
      return LocalDateTime.of(dateOf(fields), timeOf(fields));
    case 'Temporal.PlainYearMonth':
      return YearMonth.of(iso(fields).year, fields.month);
    case 'Temporal.PlainMonthDay':
      return MonthDay.of(Number(iso(fields).monthCode.slice(1)), fields.day);
    case 'Temporal.ZonedDateTime':
      return instantOf(fields).atZone(ZoneId.of(fields.timeZoneId, ZONE_LINKS));
    default:
      return wrongType('a Temporal value', value, '');
  }
}
