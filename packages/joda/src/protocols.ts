// js-joda's protocols are classes to extend. These bridge its spellings to the JDK's, and `instanceof` goes by shape.
import * as core from '@t/core';
import { UnsupportedTemporalTypeException, type Duration, type ValueRange } from '@t/core';
import { LocalDate, LocalDateTime } from '@t/local';
import { ZonedDateTime } from '@t/offset';

function isInstance(type: { prototype: object }, protocol: object, method: string, value: unknown): boolean {
  // For a user's own subclass, the shape of the protocol is not enough.
  return type === protocol
    ? typeof (value as Record<string, unknown> | undefined)?.[method] === 'function'
    : Object.prototype.isPrototypeOf.call(type.prototype, value as object);
}

export abstract class TemporalField implements core.TemporalField {
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, TemporalField, 'getFrom', value);
  }

  abstract isSupportedBy(temporal: TemporalAccessor): boolean;
  abstract isDateBased(): boolean;
  abstract isTimeBased(): boolean;
  abstract baseUnit(): TemporalUnit;
  abstract rangeUnit(): TemporalUnit;
  abstract range(): ValueRange;
  abstract rangeRefinedBy(temporal: TemporalAccessor): ValueRange;
  abstract getFrom(temporal: TemporalAccessor): number;
  abstract adjustInto<T extends core.Temporal>(temporal: T, value: number): T;
  abstract name(): string;
  abstract displayName(): string;
  abstract equals(other: unknown): boolean;

  getBaseUnit(): TemporalUnit {
    return this.baseUnit();
  }

  getRangeUnit(): TemporalUnit {
    return this.rangeUnit();
  }
}

export abstract class TemporalUnit implements core.TemporalUnit {
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, TemporalUnit, 'between', value);
  }

  abstract addTo<T extends core.Temporal>(temporal: T, amount: number): T;
  abstract between(start: core.Temporal, end: core.Temporal): number;
  abstract duration(): Duration;
  abstract isDateBased(): boolean;
  abstract isDurationEstimated(): boolean;
  abstract isSupportedBy(temporal: core.Temporal): boolean;
  abstract isTimeBased(): boolean;

  getDuration(): Duration {
    return this.duration();
  }
}

export abstract class TemporalAmount implements core.TemporalAmount {
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, TemporalAmount, 'subtractFrom', value);
  }

  abstract addTo<T extends core.Temporal>(temporal: T): T;
  abstract subtractFrom<T extends core.Temporal>(temporal: T): T;
  abstract get(unit: TemporalUnit): number;
  abstract units(): TemporalUnit[];

  getUnits(): TemporalUnit[] {
    return this.units();
  }
}

export abstract class TemporalAdjuster {
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, TemporalAdjuster, 'adjustInto', value);
  }

  abstract adjustInto(temporal: core.Temporal): core.Temporal;
}

export abstract class TemporalQuery<R> {
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, TemporalQuery, 'queryFrom', value);
  }

  abstract queryFrom(temporal: TemporalAccessor): R;
}

export abstract class TemporalAccessor implements core.TemporalAccessor {
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, TemporalAccessor, 'getLong', value);
  }

  abstract getLong(field: core.TemporalField): number;
  abstract isSupported(field: core.TemporalField | null): boolean;

  get(field: core.TemporalField): number {
    return this.range(field).checkValidIntValue(this.getLong(field), field);
  }

  query<R>(query: core.TemporalQuery<R>): R {
    return typeof query === 'function' ? query(this) : query.queryFrom(this);
  }

  range(field: core.TemporalField): ValueRange {
    if (!this.isSupported(field)) throw new UnsupportedTemporalTypeException(`Unsupported field: ${field}`);
    return field instanceof core.ChronoField ? field.range() : field.rangeRefinedBy(this);
  }
}

/** What a js-joda subclass of `Temporal` supplies. */
interface Hooks<T> {
  _plusUnit(amount: number, unit: core.TemporalUnit): T;
  _withField(field: core.TemporalField, value: number): T;
}

export abstract class Temporal extends TemporalAccessor implements core.Temporal {
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, Temporal, 'until', value);
  }

  abstract override isSupported(fieldOrUnit: core.TemporalField | core.TemporalUnit | null): boolean;
  abstract until(end: core.Temporal, unit: core.TemporalUnit): number;

  plus(amount: core.TemporalAmount): this;
  plus(amount: core.Long, unit: core.TemporalUnit): this;
  plus(amount: core.TemporalAmount | core.Long, unit?: core.TemporalUnit): this {
    return unit
      ? (this as unknown as Hooks<this>)._plusUnit(amount as number, unit)
      : (amount as core.TemporalAmount).addTo(this);
  }

  minus(amount: core.TemporalAmount): this;
  minus(amount: core.Long, unit: core.TemporalUnit): this;
  minus(amount: core.TemporalAmount | core.Long, unit?: core.TemporalUnit): this {
    return unit ? this.plus(-(amount as number), unit) : (amount as core.TemporalAmount).subtractFrom(this);
  }

  with(adjuster: core.TemporalAdjuster): this;
  with(field: core.TemporalField, value: core.Long): this;
  with(how: core.TemporalAdjuster | core.TemporalField, value?: core.Long): this {
    if (value !== undefined)
      return (this as unknown as Hooks<this>)._withField(how as core.TemporalField, value as number);
    return (typeof how === 'function' ? how(this) : (how as TemporalAdjuster).adjustInto(this)) as this;
  }
}

// ISO is the only calendar, so each of these has one implementation.
export { LocalDate as ChronoLocalDate, LocalDateTime as ChronoLocalDateTime, ZonedDateTime as ChronoZonedDateTime };
