import type { Duration, Instant, Period } from '@t/core';
import {
  DateTimeException,
  NANOS_PER_MICRO,
  NANOS_PER_MILLI,
  NANOS_PER_SECOND,
  printOffset,
  typeNameOf,
  wrongClass,
  wrongType,
} from '@t/core/internal';
import type { LocalDate, LocalDateTime, LocalTime, MonthDay, YearMonth } from '@t/local';
import type { OffsetDateTime } from '../offset-date-time.js';
import type { ZonedDateTime } from '../zoned-date-time.js';

type Convertible =
  | Instant
  | Duration
  | Period
  | LocalDate
  | LocalTime
  | LocalDateTime
  | YearMonth
  | MonthDay
  | OffsetDateTime
  | ZonedDateTime;

const COUNTERPARTS = {
  Instant: 'Instant',
  Duration: 'Duration',
  Period: 'Duration',
  LocalDate: 'PlainDate',
  LocalTime: 'PlainTime',
  LocalDateTime: 'PlainDateTime',
  YearMonth: 'PlainYearMonth',
  MonthDay: 'PlainMonthDay',
  OffsetDateTime: 'ZonedDateTime',
  ZonedDateTime: 'ZonedDateTime',
} as const;

type Counterparts = typeof COUNTERPARTS;

/** The `Temporal` object of the host or of a polyfill. */
type TemporalNamespace = Record<Counterparts[keyof Counterparts], new (...args: never[]) => object>;

const dateParts = (date: LocalDate | LocalDateTime): number[] => [
  date.getYear(),
  date.getMonthValue(),
  date.getDayOfMonth(),
];
const fractionParts = (nano: number): number[] => [
  Math.floor(nano / NANOS_PER_MILLI),
  Math.floor(nano / NANOS_PER_MICRO) % 1000,
  nano % NANOS_PER_MICRO,
];
const timeParts = (time: LocalTime | LocalDateTime): number[] => [
  time.getHour(),
  time.getMinute(),
  time.getSecond(),
  ...fractionParts(time.getNano()),
];
const epochNanos = (instant: Instant): bigint =>
  instant.getEpochSecondBigInt() * BigInt(NANOS_PER_SECOND) + BigInt(instant.getNano());

function constructorArguments(value: Convertible): unknown[] {
  switch (value._typeName) {
    case 'Instant':
      return [epochNanos(value)];
    case 'Period':
      return [value.getYears(), value.getMonths(), 0, value.getDays()];
    case 'LocalDate':
      return dateParts(value);
    case 'LocalTime':
      return timeParts(value);
    case 'LocalDateTime':
      return [...dateParts(value), ...timeParts(value)];
    case 'YearMonth':
      return [value.getYear(), value.getMonthValue()];
    case 'MonthDay':
      return [value.getMonthValue(), value.getDayOfMonth()];
    case 'Duration': {
      const size = value.abs();
      const noDateParts = [0, 0, 0, 0];
      const parts = [size.toHours(), size.toMinutesPart(), size.toSecondsPart(), ...fractionParts(size.getNano())];
      return [...noDateParts, ...parts].map((part) => (value.isNegative() ? -part : part));
    }
    default:
      return [
        epochNanos(value.toInstant()),
        (value as ZonedDateTime)._regionId ?? (value._offset ? printOffset(value._offset) : 'UTC'),
      ];
  }
}

/**
 * The value as one of the standard `Temporal` types. An offset date-time becomes a `ZonedDateTime` in that offset.
 *
 * @param temporal It is the host's unless given. A number is passed over, so that `map` can call this.
 * @throws DateTimeException where `Temporal` cannot hold the value: a far year, or a period of mixed signs.
 */
export function toTemporal<V extends Convertible, N extends TemporalNamespace = TemporalNamespace>(
  value: V,
  temporal?: N | number,
): InstanceType<N[Counterparts[V['_typeName']]]> {
  const name =
    COUNTERPARTS[typeNameOf(value) as keyof Counterparts] ?? wrongClass('a value that Temporal has a type for', value);
  const isGiven = temporal !== undefined && typeof temporal !== 'number';
  const namespace = isGiven ? temporal : (globalThis as object as { Temporal?: N }).Temporal;
  const Type = namespace?.[name] ?? wrongType('the Temporal object, as this host has none', namespace);
  try {
    return new Type(...(constructorArguments(value) as never[])) as never;
  } catch (cause) {
    throw new DateTimeException(`Temporal.${name} cannot hold ${value}: ${(cause as Error).message}`, { cause });
  }
}
