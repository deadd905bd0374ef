import { toBigInt, toNumber } from '../arithmetic/long.js';
import { checkLong, type Long } from '../checks/arguments.js';
import { checkProtocol, isLike, wrongZone } from '../checks/classes.js';
import { toLocaleText } from '../intl/locale-text.js';
import type { Locale } from '../intl/locale.js';
import type {
  Formatter,
  Temporal,
  TemporalAccessor,
  TemporalAdjuster,
  TemporalAmount,
  TemporalField,
  TemporalQuery,
  TemporalUnit,
  ZoneLike,
} from '../protocols.js';
import { checkSupported, findRule, type UnitRule } from '../rules/unit-rule.js';
import { Accessor, checkField, checkFormatter } from './accessor.js';

/** This is called too often for `checkProtocol`, whose one look-up by name is slow as it sees every type. */
export const checkZone = <Z extends ZoneLike>(zone: Z | undefined): Z =>
  typeof zone?._offsetAt === 'function' ? zone : wrongZone('ZoneId', zone);

export const parseBy = <T>(formatter: Formatter, text: string, from: TemporalQuery<T>): T =>
  checkFormatter(formatter).parse(text, from);

/** A value on a time line, or on the circle of a day or a year. */
export abstract class OrderedValue extends Accessor {
  /** @hidden The bits of `parts.ts` that this type holds. */
  abstract get _parts(): number;

  /** @hidden The order in time, which for values with an offset is coarser than `compareTo`. */
  _order(other: this): number {
    return this.compareTo(other);
  }

  isBefore(other: this): boolean {
    return this._order(other) < 0;
  }

  isAfter(other: this): boolean {
    return this._order(other) > 0;
  }

  format(formatter: Formatter): string {
    return checkFormatter(formatter).format(this);
  }

  /** The text of `Intl.DateTimeFormat` for the fields as they stand, whatever the host's zone. An instant shows in UTC unless `timeZone` is given. */
  override toLocaleString(locale?: Locale | Locale[], options?: Intl.DateTimeFormatOptions): string {
    return toLocaleText(this, locale, options);
  }
}

/** Arithmetic with any field, unit, amount or adjuster. */
export abstract class TemporalValue extends OrderedValue implements Temporal {
  /** @hidden Adds a unit that the type supports. */
  abstract _add(amount: Long, rule: UnitRule, sign: number): this;

  /** @hidden Counts a unit that the type supports. */
  abstract _between(end: this, rule: UnitRule): Long;

  /** @hidden Brings the end of a span to this offset or zone, as a user's own unit expects it. */
  _alongside(end: this): this {
    return end;
  }

  /** @hidden Brings the end of a span to this type. */
  _align(end: TemporalAccessor): this {
    return (this.constructor as unknown as { from(end: TemporalAccessor): never }).from(end);
  }

  with(adjuster: TemporalAdjuster<this>): this;
  with(field: TemporalField, value: Long): this;
  with(how: TemporalAdjuster<this> | TemporalField, value?: Long): this {
    if (value !== undefined) return this._same(checkField(how).adjustInto(this, checkLong(value)));
    const adjuster = how as TemporalAdjuster<this>;
    return this._same(
      typeof adjuster === 'function'
        ? adjuster(this)
        : checkProtocol(adjuster, 'adjustInto', 'TemporalAdjuster').adjustInto(this),
    ) as this;
  }

  plus(amount: TemporalAmount): this;
  plus(amount: Long, unit: TemporalUnit): this;
  plus(amount: TemporalAmount | Long, unit?: TemporalUnit): this {
    return this._move(amount, unit, 1);
  }

  minus(amount: TemporalAmount): this;
  minus(amount: Long, unit: TemporalUnit): this;
  minus(amount: TemporalAmount | Long, unit?: TemporalUnit): this {
    return this._move(amount, unit, -1);
  }

  /** @hidden */
  _move(amount: TemporalAmount | Long, unit: TemporalUnit | undefined, sign: number): this {
    if (unit === undefined) {
      const whole = checkProtocol(amount, 'subtractFrom', 'TemporalAmount');
      return this._same(sign > 0 ? whole.addTo(this) : whole.subtractFrom(this));
    }
    const rule = findRule(unit);
    const count = checkLong(amount);
    return rule
      ? this._add(count, checkSupported(rule, this._parts), sign)
      : this._same(unit.addTo(this, sign > 0 ? count : -count || 0));
  }

  /** Complete units from this value to `end`, which is first converted to this type. */
  until(end: Temporal, unit: TemporalUnit): number {
    return toNumber(this._count(end, unit), 'until');
  }

  untilBigInt(end: Temporal, unit: TemporalUnit): bigint {
    return toBigInt(this._count(end, unit));
  }

  /** @hidden */
  _count(end: Temporal, unit: TemporalUnit): Long {
    const aligned = isLike(end, this) ? end : this._align(end);
    const rule = findRule(unit);
    return rule
      ? this._between(aligned, checkSupported(rule, this._parts))
      : unit.between(this, this._alongside(aligned));
  }
}
