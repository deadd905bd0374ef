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

export const constantName = (label: string): string =>
  label
    .replace('AmPm', 'Ampm')
    .replace(/\B[A-Z]/g, '_$&')
    .toUpperCase();

/** Counts without the limit of a number, where the value allows. */
export function countBetween(start: Temporal, end: Temporal, unit: TemporalUnit): Long {
  const exact: Temporal & { _count?(end: Temporal, unit: TemporalUnit): Long } = checkTemporal(start);
  return (exact._count ?? exact.until).call(start, end, unit);
}

/** A built-in unit. It stands apart from the table `ChronoUnit`, so that one unit can be imported without the rest. */
export class Unit extends Enum implements TemporalUnit {
  /** @hidden */
  declare readonly _rule: UnitRule;
  /** @hidden The estimated length of a unit over a day. */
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

  /** Exact for the time units; for the others an average over 400 years. */
  getDuration(): Duration {
    return this._rule.needs ? Duration.ofSeconds(this._seconds ?? 0, this._rule.nanos) : Duration.FOREVER;
  }

  duration(): Duration {
    return this.getDuration();
  }

  isDurationEstimated(): boolean {
    return !this.isTimeBased();
  }

  isDateBased(): boolean {
    return this._rule.add !== undefined;
  }

  isTimeBased(): boolean {
    return (this._rule.nanos ?? NANOS_PER_DAY) < NANOS_PER_DAY;
  }

  isSupportedBy(temporal: Temporal): boolean {
    const { _parts: parts }: Temporal & Partial<Holder> = checkTemporal(temporal);
    return parts === undefined ? temporal.isSupported(this) : (parts & this._rule.needs) > 0;
  }

  addTo<T extends Temporal>(temporal: T, amount: Long): T {
    return checkTemporal(temporal).plus(amount, this);
  }

  between(start: Temporal, end: Temporal): number {
    return toNumber(countBetween(start, end, this), 'between');
  }

  betweenBigInt(start: Temporal, end: Temporal): bigint {
    return toBigInt(countBetween(start, end, this));
  }

  override toString(): string {
    return this._rule.label;
  }
}

// Duration needs these two, and they must be made after the class whichever of the two modules loads first.
export const NANOS: Unit = /* @__PURE__ */ new Unit(KEY, 0, nanosRule);
export const SECONDS: Unit = /* @__PURE__ */ new Unit(KEY, 3, secondsRule);
