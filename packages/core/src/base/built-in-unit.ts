import { toBigInt, toNumber } from '../arithmetic/long.js';
import { NANOS_PER_DAY } from '../arithmetic/time-of-day.js';
import type { Long } from '../checks/arguments.js';
import { Duration } from '../duration.js';
import type { Temporal, TemporalUnit } from '../protocols.js';
import type { Holder } from '../rules/field-rule.js';
import { nanosRule, secondsRule } from '../rules/standard-units.js';
import type { UnitRule } from '../rules/unit-rule.js';
import { checkKey, KEY, type ConstructorKey } from './constructor-key.js';
import { Enum } from './enum.js';
import { checkTemporal } from './field-access.js';

export const constantName = (label: string): string => label.replace(/\B[A-Z]/g, '_$&').toUpperCase();

// @t:foreign
const countForeign = (start: Temporal, end: Temporal, unit: TemporalUnit): Long => start.until(end, unit);

/** Counts without the limit of a number, where the value allows. */
export const countBetween = (start: Temporal, end: Temporal, unit: TemporalUnit): Long => {
  const exact: Temporal & { _count?(end: Temporal, unit: TemporalUnit): Long } = checkTemporal(start);
  return exact._count?.(end, unit) ?? countForeign(exact, end, unit);
};

/** A built-in unit. It stands apart from the table `ChronoUnit`, so that one unit can be imported without the rest. */
export class Unit extends Enum implements TemporalUnit {
  /** @hidden */
  declare readonly _rule: UnitRule;
  /** The estimated length of a unit over a day. */
  declare readonly _seconds?: Long;

  /** @hidden */
  constructor(key: ConstructorKey, ordinal: number, rule: UnitRule, seconds?: Long) {
    checkKey(key, new.target.prototype);
    super(key, ordinal, constantName(rule.label));
    this._rule = rule;
    this._seconds = seconds;
  }

  /** @hidden */
  get _typeName(): string {
    return 'ChronoUnit';
  }

  /** The length of one unit: exact for units of time, and for the others an average over 400 years. */
  getDuration(): Duration {
    return this._rule.needs ? Duration.ofSeconds(this._seconds ?? 0, this._rule.nanos) : Duration.FOREVER;
  }

  /** js-joda's spelling of {@link getDuration}. */
  duration(): Duration {
    return this.getDuration();
  }

  /** Whether the length varies. It does from `DAYS` up, since a day in a zone may have 23 or 25 hours. */
  isDurationEstimated(): boolean {
    return !this.isTimeBased();
  }

  /** Whether it is a day or whole days. `FOREVER` is neither this nor a unit of time. */
  isDateBased(): boolean {
    return this._rule.add !== undefined;
  }

  /** Whether it is a part of a day, as the units up to `HALF_DAYS` are. */
  isTimeBased(): boolean {
    return (this._rule.nanos ?? NANOS_PER_DAY) < NANOS_PER_DAY;
  }

  /** Whether the unit can be added to a value. `temporal.isSupported(unit)` asks this. */
  isSupportedBy(temporal: Temporal): boolean {
    const { _parts: parts }: Temporal & Partial<Holder> = checkTemporal(temporal);
    return parts === undefined ? temporal.isSupported(this) : (parts & this._rule.needs) > 0;
  }

  /**
   * The same as `temporal.plus(amount, unit)`.
   *
   * @throws UnsupportedTemporalTypeException if the value does not support the unit.
   */
  addTo<T extends Temporal>(temporal: T, amount: Long): T {
    return checkTemporal(temporal).plus(amount, this);
  }

  /**
   * Complete units from `start` to `end`, negative if `end` is earlier. `end` is first converted to the type of
   * `start`.
   *
   * @throws UnsupportedTemporalTypeException if that type does not support the unit.
   * @throws ArithmeticException if the result is no safe integer: use {@link betweenBigInt}.
   * @example
   * MONTHS.between(LocalDate.of(2024, 1, 31), LocalDate.of(2024, 2, 29)); // 0
   */
  between(start: Temporal, end: Temporal): number {
    return toNumber(countBetween(start, end, this), 'between');
  }

  /** As {@link between}, but exact at any size. */
  betweenBigInt(start: Temporal, end: Temporal): bigint {
    return toBigInt(countBetween(start, end, this));
  }

  /** The name as errors show it, such as `HalfDays`. `name` gives `HALF_DAYS`. */
  override toString(): string {
    return this._rule.label;
  }
}

// Duration needs these two, and they must be made after the class whichever of the two modules loads first.
export const NANOS: Unit = /* @__PURE__ */ new Unit(KEY, 0, nanosRule);
export const SECONDS: Unit = /* @__PURE__ */ new Unit(KEY, 3, secondsRule);
