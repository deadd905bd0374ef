import type { AmountParts } from './arithmetic/amount-parts.js';
import {
  addToDuration,
  checkDuration,
  compareDurations,
  countDuration,
  hashSpan,
  makeDuration,
  secondsOverDays,
  sumOfDurations,
} from './arithmetic/amounts.js';
import { carry } from './arithmetic/day-time.js';
import { divide, narrow, toBigInt, toNumber } from './arithmetic/long.js';
import type { PlainDuration, PlainInstant } from './arithmetic/plain-values.js';
import {
  checkNano,
  nanoOfSecond,
  NANOS_PER_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MILLI,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
} from './arithmetic/time-of-day.js';
import { listsUnits, moveBy } from './base/amount-access.js';
import { countBetween, NANOS, SECONDS, type Unit } from './base/built-in-unit.js';
import { checkKey, KEY, type ConstructorKey } from './base/constructor-key.js';
import { checkTemporal } from './base/field-access.js';
import { Value } from './base/value.js';
import { typeNameOf, unsupported, type Long } from './checks/arguments.js';
import { tryParsing } from './checks/try-parsing.js';
import * as fns from './fns/duration.js';
import { durationText, type DurationTextOptions } from './intl/duration-text.js';
import type { Locale } from './intl/locale.js';
import { printDuration } from './iso/print.js';
import type { Temporal, TemporalAmount, TemporalUnit } from './protocols.js';
import { durationSteps } from './rules/add-amount.js';
import { durationOfParts } from './rules/add-parts.js';
import {
  addUnitsToDuration,
  divideDuration,
  fitsInDuration,
  ofTotalNanos,
  timesDuration,
} from './rules/scale-duration.js';
import { checkUnit, findRule } from './rules/unit-rule.js';

const instantIn = (temporal: Temporal & { _instant?: PlainInstant }): PlainInstant | undefined => temporal?._instant;

const moveByDuration = <T extends Temporal>(temporal: T, duration: Duration, sign: number): T => {
  const { seconds, nanos } = durationSteps(duration);
  return moveBy(moveBy(checkTemporal(temporal), seconds, SECONDS, sign), nanos, NANOS, sign);
};

const own = (amount: Duration | AmountParts | Long): PlainDuration =>
  (amount as Duration)?._typeName === 'Duration' ? (amount as Duration) : durationOfParts(amount as AmountParts);

/**
 * An exact amount of time: any 64-bit count of seconds, plus nanoseconds. A result beyond that is an `ArithmeticException`.
 *
 * @example
 * Duration.parse('PT1H0.5S').plusMinutes(90).toString(); // 'PT2H30M0.5S'
 */
export class Duration extends Value implements TemporalAmount {
  static readonly ZERO: Duration = new Duration(KEY, fns.ZERO);
  /** The longest duration. */
  static readonly FOREVER: Duration = new Duration(KEY, fns.FOREVER);

  /** @internal Use `toDays()` or `toPlain()`. */
  readonly days: number;
  /** @internal Use `toPlain()`. */
  readonly nanoOfDay: number;

  /** @hidden */
  constructor(key: ConstructorKey, plain: PlainDuration) {
    super();
    checkKey(key, this);
    this.days = plain.days;
    this.nanoOfDay = plain.nanoOfDay;
  }

  /**
   * From the plain value of the functions, which is `{ days, nanoOfDay }`, with the days rounded down. It is checked,
   * so it may come from JSON or `structuredClone`.
   */
  static fromPlain(plain: PlainDuration): Duration {
    return new Duration(KEY, checkDuration(plain));
  }

  /**
   * Days of exactly 24 hours. For days of the calendar, use a `Period`.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  static ofDays(days: Long): Duration {
    return Duration.ZERO.plusDays(days);
  }

  /**
   * A whole number of hours, which may be negative. A fraction is a `TypeError`.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  static ofHours(hours: Long): Duration {
    return Duration.ZERO.plusHours(hours);
  }

  /**
   * A whole number of minutes, which may be negative. A fraction is a `TypeError`.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  static ofMinutes(minutes: Long): Duration {
    return Duration.ZERO.plusMinutes(minutes);
  }

  /** A whole number of milliseconds, which may be negative. A fraction is a `TypeError`. */
  static ofMillis(millis: Long): Duration {
    return Duration.ZERO.plusMillis(millis);
  }

  /** A whole number of nanoseconds, which may be negative. A fraction is a `TypeError`. */
  static ofNanos(nanos: Long): Duration {
    return Duration.ZERO.plusNanos(nanos);
  }

  /**
   * Whole seconds plus nanoseconds. Either may be negative, and the nanoseconds may be more than a second.
   *
   * @param list Only `map` passes this, after an index, which then does not count as nanoseconds.
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   * @example
   * Duration.ofSeconds(2, -1).toString(); // 'PT1.999999999S'
   */
  static ofSeconds(seconds: Long, nanos?: Long, list?: readonly unknown[]): Duration {
    return new Duration(KEY, fns.ofSeconds(seconds, nanos, list));
  }

  /**
   * A count of a unit up to `DAYS`, which are 24 hours each.
   *
   * @throws UnsupportedTemporalTypeException for weeks and longer units, whose length varies.
   */
  static of(amount: Long, unit: TemporalUnit): Duration {
    return Duration.ZERO.plus(amount, checkUnit(unit));
  }

  /**
   * Reads ISO 8601 text of days, hours, minutes and seconds, such as `P2DT3H4M5.6S`. Each may have a sign, and a day is
   * 24 hours.
   *
   * @throws DateTimeParseException for any other text, such as one with months.
   * @example
   * Duration.parse('P1DT30M').toString(); // 'PT24H30M'
   */
  static parse(text: string): Duration {
    return new Duration(KEY, fns.parse(text));
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined): Duration | undefined {
    return tryParsing(Duration.parse, text!);
  }

  /**
   * The sum of the parts of an amount, in which a day is 24 hours.
   *
   * @throws UnsupportedTemporalTypeException if the amount has a unit whose length varies, as a `Period` has.
   * @example
   * Duration.from({ hours: 1, minutes: 30 }).toString(); // 'PT1H30M'
   */
  static from(amount: TemporalAmount | AmountParts): Duration {
    return listsUnits(amount) && !(amount instanceof Duration)
      ? amount.getUnits().reduce((sum, unit) => sum.plus(amount.get(unit), unit), Duration.ZERO)
      : new Duration(KEY, own(amount as Duration | AmountParts));
  }

  /**
   * The exact time from `start` to `end`, negative if `end` is earlier. `end` is first converted to the type of
   * `start`.
   *
   * @throws UnsupportedTemporalTypeException for a value without a time. For two dates, use `Period.between`.
   * @example
   * Duration.between(LocalTime.of(9, 0), LocalTime.of(17, 30)).toMinutes(); // 510
   */
  static between(start: Temporal, end: Temporal): Duration {
    const from = instantIn(start);
    const to = instantIn(end);
    if (from && to && typeNameOf(start) === typeNameOf(end))
      return new Duration(KEY, carry(makeDuration, to.epochDay - from.epochDay, to.nanoOfDay - from.nanoOfDay));
    const nanos = countBetween(start, end, NANOS);
    return typeof nanos === 'bigint' ? new Duration(KEY, ofTotalNanos(nanos)) : Duration.ofNanos(nanos);
  }

  /** @hidden */
  get _typeName(): 'Duration' {
    return 'Duration';
  }

  _addTime(amount: Long, unitNanos: number): Duration {
    return new Duration(KEY, addToDuration(this, amount, unitNanos));
  }

  /**
   * The plain value for the functions, which is `{ days, nanoOfDay }`, with the days rounded down. It survives JSON and
   * `structuredClone`, and `fromPlain` brings it back.
   */
  toPlain(): PlainDuration {
    return { days: this.days, nanoOfDay: this.nanoOfDay };
  }

  /**
   * The whole length in seconds, rounded down so that `getNano` is never negative.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link getSecondsBigInt}.
   * @example
   * Duration.ofMillis(-1500).getSeconds(); // -2
   * Duration.ofMillis(-1500).getNano(); // 500_000_000
   */
  getSeconds(): number {
    return toNumber(countDuration(this, NANOS_PER_SECOND), 'getSeconds');
  }

  /** js-joda's spelling of {@link getSeconds}. */
  seconds(): number {
    return this.getSeconds();
  }

  /** As {@link getSeconds}, but exact at any size. */
  getSecondsBigInt(): bigint {
    return this.toSecondsBigInt();
  }

  /** js-joda's spelling of {@link getSecondsBigInt}. */
  secondsBigInt(): bigint {
    return this.getSecondsBigInt();
  }

  /** The nanoseconds to add to `getSeconds`, from 0 to 999,999,999 also for a negative duration. */
  getNano(): number {
    return nanoOfSecond(this.nanoOfDay);
  }

  /** js-joda's spelling of {@link getNano}. */
  nano(): number {
    return this.getNano();
  }

  /** Always `SECONDS` and `NANOS`, the units that `get` takes. */
  getUnits(): Unit[] {
    return [SECONDS, NANOS];
  }

  /** js-joda's spelling of {@link getUnits}. */
  units(): Unit[] {
    return this.getUnits();
  }

  /**
   * `getSeconds` for `SECONDS` and `getNano` for `NANOS`. To convert, use `toMinutes` and the like.
   *
   * @throws UnsupportedTemporalTypeException for any other unit.
   * @throws ArithmeticException if the result is no safe integer: use {@link getBigInt}.
   */
  get(unit: TemporalUnit): number {
    return toNumber(this._partIn(unit), 'get');
  }

  /** As {@link get}, but exact at any size. */
  getBigInt(unit: TemporalUnit): bigint {
    return BigInt(this._partIn(unit));
  }

  private _partIn(unit: TemporalUnit): Long {
    const nanos = findRule(unit)?.nanos;
    if (nanos === NANOS_PER_SECOND) return countDuration(this, nanos);
    return nanos === 1 ? this.getNano() : unsupported('unit', unit);
  }

  /** Whether the length is zero to the nanosecond. */
  isZero(): boolean {
    return !this.days && !this.nanoOfDay;
  }

  /** Whether it is below zero, which zero itself is not. */
  isNegative(): boolean {
    return this.days < 0;
  }

  /** Whether it is above zero, which zero itself is not. */
  isPositive(): boolean {
    return compareDurations(this, fns.ZERO) > 0;
  }

  /** Replaces the whole length in seconds, and keeps the nanoseconds of `getNano`. */
  withSeconds(seconds: Long): Duration {
    return Duration.ofSeconds(seconds, this.getNano());
  }

  /**
   * Replaces the nanoseconds, and keeps the seconds of `getSeconds`.
   *
   * @throws DateTimeException unless they are 0 to 999,999,999.
   */
  withNanos(nano: number): Duration {
    return this.plusNanos(checkNano(nano) - this.getNano());
  }

  /**
   * The exact sum of two durations.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  plus(other: Duration | AmountParts): Duration;
  /**
   * Longer by a count of a unit up to `DAYS`, which are 24 hours each.
   *
   * @throws UnsupportedTemporalTypeException for weeks and longer units.
   */
  plus(amount: Long, unit: TemporalUnit): Duration;
  plus(amount: Duration | AmountParts | Long, unit?: TemporalUnit): Duration {
    return new Duration(
      KEY,
      unit === undefined ? sumOfDurations(this, own(amount), 1) : addUnitsToDuration(this, amount as Long, unit, 1),
    );
  }

  /**
   * Longer by days of exactly 24 hours. The result may be negative.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  plusDays(days: Long): Duration {
    return this._addTime(days, NANOS_PER_DAY);
  }

  /**
   * Longer by hours. The result may be negative.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  plusHours(hours: Long): Duration {
    return this._addTime(hours, NANOS_PER_HOUR);
  }

  /**
   * Longer by minutes. The result may be negative.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  plusMinutes(minutes: Long): Duration {
    return this._addTime(minutes, NANOS_PER_MINUTE);
  }

  /**
   * Longer by seconds. The result may be negative.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  plusSeconds(seconds: Long): Duration {
    return this._addTime(seconds, NANOS_PER_SECOND);
  }

  /**
   * Longer by milliseconds. The result may be negative.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  plusMillis(millis: Long): Duration {
    return this._addTime(millis, NANOS_PER_MILLI);
  }

  /**
   * Longer by nanoseconds. The result may be negative.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  plusNanos(nanos: Long): Duration {
    return this._addTime(nanos, 1);
  }

  /**
   * The exact difference of two durations, which may be negative.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  minus(other: Duration | AmountParts): Duration;
  /**
   * Shorter by a count of a unit up to `DAYS`, which are 24 hours each.
   *
   * @throws UnsupportedTemporalTypeException for weeks and longer units.
   */
  minus(amount: Long, unit: TemporalUnit): Duration;
  minus(amount: Duration | AmountParts | Long, unit?: TemporalUnit): Duration {
    return new Duration(
      KEY,
      unit === undefined ? sumOfDurations(this, own(amount), -1) : addUnitsToDuration(this, amount as Long, unit, -1),
    );
  }

  /**
   * Shorter by days of exactly 24 hours. The result may be negative.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  minusDays(days: Long): Duration {
    return this._addTime(days, -NANOS_PER_DAY);
  }

  /**
   * Shorter by hours. The result may be negative.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  minusHours(hours: Long): Duration {
    return this._addTime(hours, -NANOS_PER_HOUR);
  }

  /**
   * Shorter by minutes. The result may be negative.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  minusMinutes(minutes: Long): Duration {
    return this._addTime(minutes, -NANOS_PER_MINUTE);
  }

  /**
   * Shorter by seconds. The result may be negative.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  minusSeconds(seconds: Long): Duration {
    return this._addTime(seconds, -NANOS_PER_SECOND);
  }

  /**
   * Shorter by milliseconds. The result may be negative.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  minusMillis(millis: Long): Duration {
    return this._addTime(millis, -NANOS_PER_MILLI);
  }

  /**
   * Shorter by nanoseconds. The result may be negative.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  minusNanos(nanos: Long): Duration {
    return this._addTime(nanos, -1);
  }

  /** js-joda's spelling of {@link plus} with a duration. */
  plusDuration(other: Duration | AmountParts): Duration {
    return this.plus(other);
  }

  /** js-joda's spelling of {@link minus} with a duration. */
  minusDuration(other: Duration | AmountParts): Duration {
    return this.minus(other);
  }

  /** js-joda's short form of {@link plusSeconds} and then {@link plusNanos}. */
  plusSecondsNanos(seconds: Long, nanos: Long): Duration {
    return this.plusSeconds(seconds).plusNanos(nanos);
  }

  /**
   * The exact product with a whole number. A fraction is a `TypeError`.
   *
   * @throws ArithmeticException if the result is over 2^63 seconds either way.
   */
  multipliedBy(factor: Long): Duration {
    return new Duration(KEY, timesDuration(this, factor));
  }

  /**
   * A part of the duration, rounded towards zero to the nanosecond.
   *
   * @throws ArithmeticException if the divisor is zero.
   */
  dividedBy(divisor: Long): Duration;
  /**
   * How many whole times another duration fits, rounded towards zero.
   *
   * @throws ArithmeticException if the divisor is zero, or the count is no safe integer: use {@link dividedByBigInt}.
   * @example
   * Duration.ofHours(1).dividedBy(Duration.ofMinutes(25)); // 2
   */
  dividedBy(divisor: Duration | AmountParts): number;
  dividedBy(divisor: Duration | AmountParts | Long): Duration | number {
    return typeof divisor === 'object'
      ? toNumber(narrow(this.dividedByBigInt(divisor)), 'dividedBy')
      : new Duration(KEY, divideDuration(this, divisor));
  }

  /** As {@link dividedBy}, but exact at any size. */
  dividedByBigInt(divisor: Duration | AmountParts): bigint {
    return fitsInDuration(this, own(divisor));
  }

  /**
   * The same length with the other sign.
   *
   * @throws ArithmeticException for the least duration, -2^63 seconds.
   */
  negated(): Duration {
    return Duration.ZERO.minus(this);
  }

  /**
   * The length without its sign.
   *
   * @throws ArithmeticException for the least duration, -2^63 seconds.
   */
  abs(): Duration {
    return this.isNegative() ? this.negated() : this;
  }

  /**
   * Rounds towards zero to a whole unit.
   *
   * @throws UnsupportedTemporalTypeException unless the unit divides a day.
   * @example
   * Duration.ofSeconds(-90).truncatedTo(MINUTES).toString(); // 'PT-1M'
   */
  truncatedTo(unit: TemporalUnit): Duration {
    return new Duration(KEY, fns.truncatedTo(this, unit));
  }

  /**
   * The same as `temporal.plus(this)`.
   *
   * @throws UnsupportedTemporalTypeException for a value without a time, unless the duration is zero.
   */
  addTo<T extends Temporal>(temporal: T): T {
    return moveByDuration(temporal, this, 1);
  }

  /**
   * The same as `temporal.minus(this)`.
   *
   * @throws UnsupportedTemporalTypeException for a value without a time, unless the duration is zero.
   */
  subtractFrom<T extends Temporal>(temporal: T): T {
    return moveByDuration(temporal, this, -1);
  }

  /** The whole length in days of 24 hours: the seconds of `getSeconds`, divided and rounded towards zero. */
  toDays(): number {
    return Number(countDuration(this, NANOS_PER_DAY));
  }

  /** The whole length in hours: the seconds of `getSeconds`, divided and rounded towards zero. */
  toHours(): number {
    return Number(countDuration(this, NANOS_PER_HOUR));
  }

  /**
   * The whole length in minutes: the seconds of `getSeconds`, divided and rounded towards zero.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link toMinutesBigInt}.
   */
  toMinutes(): number {
    return toNumber(countDuration(this, NANOS_PER_MINUTE), 'toMinutes');
  }

  /**
   * The whole length in seconds, rounded down. It is the same as `getSeconds`.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link toSecondsBigInt}.
   */
  toSeconds(): number {
    return toNumber(countDuration(this, NANOS_PER_SECOND), 'toSeconds');
  }

  /**
   * The whole length in milliseconds, rounded towards zero.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link toMillisBigInt}.
   */
  toMillis(): number {
    return toNumber(countDuration(this, NANOS_PER_MILLI), 'toMillis');
  }

  /**
   * The whole length in nanoseconds. A number holds that only up to about 104 days.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link toNanosBigInt}.
   * @example
   * Duration.ofDays(365).toNanos(); // throws: use toNanosBigInt()
   */
  toNanos(): number {
    return toNumber(countDuration(this, 1), 'toNanos');
  }

  /** As {@link toMinutes}, but exact at any size. */
  toMinutesBigInt(): bigint {
    return toBigInt(countDuration(this, NANOS_PER_MINUTE));
  }

  /** As {@link toSeconds}, but exact at any size. */
  toSecondsBigInt(): bigint {
    return toBigInt(countDuration(this, NANOS_PER_SECOND));
  }

  /** As {@link toMillis}, but exact at any size. */
  toMillisBigInt(): bigint {
    return toBigInt(countDuration(this, NANOS_PER_MILLI));
  }

  /** As {@link toNanos}, but exact at any size. */
  toNanosBigInt(): bigint {
    return toBigInt(countDuration(this, 1));
  }

  /** The days of a length written as days, hours, minutes and seconds. It is the same as `toDays`. */
  toDaysPart(): number {
    return this.toDays();
  }

  /** The hours that are left after whole days: 0 to 23, or down to -23 for a negative duration. */
  toHoursPart(): number {
    return divide(secondsOverDays(this), 3600);
  }

  /**
   * The minutes that are left after whole hours: 0 to 59, or down to -59 for a negative duration.
   *
   * @example
   * Duration.ofMinutes(135).toMinutesPart(); // 15
   * Duration.ofMinutes(135).toMinutes(); // 135
   */
  toMinutesPart(): number {
    return divide(secondsOverDays(this) % 3600, 60);
  }

  /** The seconds that are left after whole minutes: 0 to 59, or down to -59 for a negative duration. */
  toSecondsPart(): number {
    return secondsOverDays(this) % 60 || 0;
  }

  /** The milliseconds to add to `toSeconds`, from 0 to 999 also for a negative duration. */
  toMillisPart(): number {
    return divide(this.getNano(), NANOS_PER_MILLI);
  }

  /** The nanoseconds to add to `toSeconds`, from 0 to 999,999,999. It is the same as `getNano`. */
  toNanosPart(): number {
    return this.getNano();
  }

  /** -1, 0 or 1 by length with its sign, so every negative duration comes before zero. */
  compareTo(other: Duration | AmountParts): number {
    return compareDurations(this, own(other));
  }

  /** Whether both have the same length, however it was written: 60 minutes equal an hour. */
  equals(other: unknown): boolean {
    const that = other as this | undefined;
    return that?._typeName === this._typeName && that.nanoOfDay === this.nanoOfDay && that.days === this.days;
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return hashSpan(this.days, this.nanoOfDay);
  }

  /** ISO 8601 text in hours, minutes and seconds, each with the sign: `PT-1H-30M`. Two days are `PT48H`. */
  toString(): string {
    return printDuration(this);
  }

  /**
   * Text for people, in the host's locale unless given another. Parts that are zero are left out, except on a clock.
   *
   * @example
   * Duration.ofMinutes(1785).toLocaleString('en', { style: 'long' }); // '1 day, 5 hours, 45 minutes'
   * Duration.ofMinutes(1785).toLocaleString('en', { style: 'digital', largestUnit: 'hours' }); // '29:45:00'
   */
  override toLocaleString(locale?: Locale | Locale[], options?: DurationTextOptions): string {
    return durationText(this, locale, options);
  }
}
