// The text that PostgreSQL reads, whatever the session's zone and styles.
import type { Duration, Instant, Period, PlainInstant } from '@t/core';
import * as Durations from '@t/core/fns/duration';
import * as Instants from '@t/core/fns/instant';
import * as Periods from '@t/core/fns/period';
import { asTime, checkRange, civilOf, DateTimeException, pad, printOffset, printTime } from '@t/core/internal';
import type { DateRange, Interval, PeriodAndDuration } from '@t/extra';
import { toIntervalText } from '@t/extra/fns/timestamp';
import type { LocalDate, LocalDateTime, LocalTime } from '@t/local';
import type { OffsetTime, ZonedDateTime } from '@t/offset';
import { classNameOf } from '../class-name.js';

export interface WriteOptions {
  /** The digits of a second's fraction that the column keeps, from 0 to 6. It is 6 unless given. */
  readonly precision?: number;
  /** Cuts any further digits, which otherwise are an error, since the server would round them. */
  readonly truncate?: boolean;
}

const MAX_PRECISION = 6;
const NANO_DIGITS = 9;

/** Gives the nanoseconds of a time or a duration that the column cannot keep, if they may be cut. */
type Excess = (nanos: number) => number;

const excessIn =
  (value: unknown, { precision = MAX_PRECISION, truncate }: WriteOptions): Excess =>
  (nanos) => {
    const excess = nanos % 10 ** (NANO_DIGITS - checkRange(precision, 'precision', 0, MAX_PRECISION));
    if (!excess || truncate) return excess;
    throw new DateTimeException(
      `PostgreSQL would round ${JSON.stringify(value)} to ${precision} digits of a second: set the option truncate to cut the rest`,
    );
  };

const writeTime = (time: number, excessOf: Excess): string => printTime(asTime(time - excessOf(time)));

/** There is no year 0, and no sign before a year. The era comes last, after any time. */
function writeDate(date: number, time = ''): string {
  const { year, month, day } = civilOf(date);
  return `${pad(year < 1 ? 1 - year : year, 4)}-${pad(month)}-${pad(day)}${time}${year < 1 ? ' BC' : ''}`;
}

const writeInstant = ({ epochDay, nanoOfDay }: PlainInstant, excessOf: Excess): string =>
  writeDate(epochDay, ` ${writeTime(nanoOfDay, excessOf)}+00`);

function writeInterval({ period, duration }: Partial<PeriodAndDuration>, excessOf: Excess): string {
  const whole = duration?.toPlain() ?? Durations.ZERO;
  // Towards zero.
  const excess = excessOf(Durations.getNano(Durations.abs(whole))) * (Durations.isNegative(whole) ? -1 : 1);
  return toIntervalText({ period: period?.toPlain() ?? Periods.ZERO, duration: Durations.minusNanos(whole, excess) });
}

function writeRange(start: string, end: string): string {
  if (start !== end) return `["${start}","${end}")`;
  throw new DateTimeException(`PostgreSQL would lose the ends of the empty range at ${start}: pass the text 'empty'`);
}

/** The name of a value's class. A `Date` and an interval's two parts have one too. */
export function kindOf(value: unknown): string | undefined {
  if (value instanceof Date) return 'Date';
  const { period, duration } = (value ?? {}) as Partial<PeriodAndDuration>;
  const isBoth = classNameOf(period) === 'Period' && classNameOf(duration) === 'Duration';
  return isBoth && Object.keys(value!).length === 2 ? 'PeriodAndDuration' : classNameOf(value);
}

/** Writes a value that has a kind. One with no type in SQL, such as a `YearMonth` or a `ZoneId`, gives its ISO text. */
export function write(value: unknown, options: WriteOptions = {}): string {
  const excessOf = excessIn(value, options);
  switch (kindOf(value)) {
    case 'LocalDate':
      return writeDate((value as LocalDate).toPlain());
    case 'LocalTime':
      return writeTime((value as LocalTime).toPlain(), excessOf);
    case 'OffsetTime': {
      const { time, offset } = (value as OffsetTime).toPlain();
      return writeTime(time, excessOf) + printOffset(offset);
    }
    case 'LocalDateTime': {
      const { date, time } = (value as LocalDateTime).toPlain();
      return writeDate(date, ` ${writeTime(time, excessOf)}`);
    }
    case 'Instant':
      return writeInstant((value as Instant).toPlain(), excessOf);
    case 'OffsetDateTime':
    case 'ZonedDateTime':
      return writeInstant((value as ZonedDateTime).toInstant().toPlain(), excessOf);
    case 'Date':
      return writeInstant(Instants.fromDate(value as Date), excessOf);
    case 'Period':
      return writeInterval({ period: value as Period }, excessOf);
    case 'Duration':
      return writeInterval({ duration: value as Duration }, excessOf);
    case 'PeriodAndDuration':
      return writeInterval(value as PeriodAndDuration, excessOf);
    case 'DateRange': {
      const { start, end } = (value as DateRange).toPlain();
      return writeRange(writeDate(start), writeDate(end));
    }
    case 'Interval': {
      const { start, end } = (value as Interval).toPlain();
      return writeRange(writeInstant(start, excessOf), writeInstant(end, excessOf));
    }
    default:
      return `${value}`;
  }
}

/**
 * Makes a query's parameter of any value. A class becomes text, also within an array, and anything else stays as it is.
 * Of an `OffsetDateTime` or a `ZonedDateTime`, PostgreSQL keeps only the moment.
 *
 * @throws DateTimeException for nanoseconds that the server would round, and for an empty range.
 * @example
 * toPostgres(LocalDate.of(-43, 3, 15)); // '0044-03-15 BC'
 * [7, Duration.ofMinutes(90)].map(toPostgres); // [7, 'PT1H30M']
 */
export function toPostgres(
  value: { readonly _typeName: string } | PeriodAndDuration,
  options?: WriteOptions | number,
): string;
/** As above. A number in the place of the options is passed over, so that `map` can call this. */
export function toPostgres(value: unknown, options?: WriteOptions | number): unknown;
export function toPostgres(value: unknown, options?: WriteOptions | number): unknown {
  if (Array.isArray(value)) return value.map((element) => toPostgres(element, options));
  // A driver has its own rule for a `Date`.
  if (!kindOf(value) || value instanceof Date) return value;
  return write(value, typeof options === 'number' ? {} : options);
}
