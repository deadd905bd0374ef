// js-joda's protocols are classes to extend. These bridge its spellings to the JDK's, and `instanceof` goes by shape.
import * as core from '@t/core';
import { UnsupportedTemporalTypeException, ValueRange, type Duration } from '@t/core';
import { checkField, checkProtocol, runQuery, wrongType } from '@t/core/internal';
import { abstractMethodFail } from './errors.js';
import { extensible, isInstance } from './patching.js';

/**
 * A value is an instance if it has the first of the abstract methods. A subclass need define only those that are called.
 */
function protocol<C extends abstract new (...args: never[]) => object>(type: C, name: string, methods: string[]): C {
  for (const method of methods)
    Object.defineProperty(type.prototype, method, {
      value: () => abstractMethodFail(method),
      writable: true,
      configurable: true,
    });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: C, value: unknown): boolean {
      const hasShape = typeof (value as Record<string, unknown> | undefined)?.[methods[0]] === 'function';
      return isInstance(this, type.prototype, value, hasShape);
    },
  });
  return extensible(type, name);
}

abstract class Field implements core.TemporalField {
  /** Whether a value has the parts that the field needs. `temporal.isSupported(field)` asks this. */
  abstract isSupportedBy(temporal: TemporalAccessor): boolean;
  /** Whether a date alone gives the field. */
  abstract isDateBased(): boolean;
  /** Whether a time of day alone gives the field. */
  abstract isTimeBased(): boolean;
  /** The unit that the field counts: `DAYS` for the day of the month. */
  abstract baseUnit(): TemporalUnit;
  /** The unit within which the field counts: `MONTHS` for the day of the month. */
  abstract rangeUnit(): TemporalUnit;
  /**
   * The values that the field can have in one value, such as `1 - 29` in February 2024. `temporal.range(field)` asks
   * this.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   */
  abstract rangeRefinedBy(temporal: TemporalAccessor): ValueRange;
  /**
   * Reads the field of a value. `temporal.getLong(field)` asks this.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   */
  abstract getFrom(temporal: TemporalAccessor): number;
  /**
   * A copy of a value with the field set. `temporal.with(field, value)` asks this.
   *
   * @throws DateTimeException if the number is out of range, or the value lacks the field.
   */
  abstract adjustInto<T extends core.Temporal>(temporal: T, value: number): T;
  /** The name that identifies the field in code. It throws unless a subclass defines it. */
  abstract name(): string;
  /** The name for people. It throws unless a subclass defines it. */
  abstract displayName(): string;
  /** Whether `other` is the same field. It throws unless a subclass defines it. */
  abstract equals(other: unknown): boolean;

  /** Every safe integer unless a subclass narrows it, since a formatter asks every field for its range. */
  range(): ValueRange {
    return ValueRange.of(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  }

  /** The libraries' spelling of {@link baseUnit}, which it calls. */
  getBaseUnit(): TemporalUnit {
    return this.baseUnit();
  }

  /** The libraries' spelling of {@link rangeUnit}, which it calls. */
  getRangeUnit(): TemporalUnit {
    return this.rangeUnit();
  }
}

export type TemporalField = Field;
export const TemporalField: typeof Field = /* @__PURE__ */ protocol(Field, 'TemporalField', [
  'getFrom',
  'isSupportedBy',
  'isDateBased',
  'isTimeBased',
  'baseUnit',
  'rangeUnit',
  'rangeRefinedBy',
  'adjustInto',
  'name',
  'displayName',
  'equals',
]);

abstract class Unit implements core.TemporalUnit {
  /**
   * The same as `temporal.plus(amount, unit)`.
   *
   * @throws UnsupportedTemporalTypeException if the value does not support the unit.
   */
  abstract addTo<T extends core.Temporal>(temporal: T, amount: number): T;
  /**
   * Complete units from `start` to `end`, negative if `end` is earlier. `end` is first converted to the type of
   * `start`.
   *
   * @throws UnsupportedTemporalTypeException if that type does not support the unit.
   */
  abstract between(start: core.Temporal, end: core.Temporal): number;
  /** The length of one unit, or its average where that varies. */
  abstract duration(): Duration;
  /** Whether it is a day or whole days. `FOREVER` is neither this nor a unit of time. */
  abstract isDateBased(): boolean;
  /** Whether the length varies. It does from `DAYS` up, since a day in a zone may have 23 or 25 hours. */
  abstract isDurationEstimated(): boolean;
  /** Whether the unit can be added to a value. `temporal.isSupported(unit)` asks this. */
  abstract isSupportedBy(temporal: core.Temporal): boolean;
  /** Whether it is a part of a day, as the units up to `HALF_DAYS` are. */
  abstract isTimeBased(): boolean;

  /** The libraries' spelling of {@link duration}, which it calls. */
  getDuration(): Duration {
    return this.duration();
  }
}

export type TemporalUnit = Unit;
export const TemporalUnit: typeof Unit = /* @__PURE__ */ protocol(Unit, 'TemporalUnit', [
  'between',
  'addTo',
  'duration',
  'isDateBased',
  'isDurationEstimated',
  'isSupportedBy',
  'isTimeBased',
]);

abstract class Amount implements core.TemporalAmount {
  /** A copy of a value with the amount added. `temporal.plus(amount)` asks this. */
  abstract addTo<T extends core.Temporal>(temporal: T): T;
  /** A copy of a value with the amount taken away. `temporal.minus(amount)` asks this. */
  abstract subtractFrom<T extends core.Temporal>(temporal: T): T;
  /**
   * The part for one of the units that the amount lists. It converts nothing.
   *
   * @throws UnsupportedTemporalTypeException for any other unit.
   */
  abstract get(unit: TemporalUnit): number;
  /** The units of the parts that make up the amount, from the longest to the shortest. */
  abstract units(): TemporalUnit[];

  /** The libraries' spelling of {@link units}, which it calls. */
  getUnits(): TemporalUnit[] {
    return this.units();
  }
}

export type TemporalAmount = Amount;
export const TemporalAmount: typeof Amount = /* @__PURE__ */ protocol(Amount, 'TemporalAmount', [
  'subtractFrom',
  'addTo',
  'get',
  'units',
]);

abstract class Adjuster {
  /** A changed copy of a value, of the same type. `temporal.with(adjuster)` asks this. */
  abstract adjustInto(temporal: core.Temporal): core.Temporal;
}

export type TemporalAdjuster = Adjuster;
export const TemporalAdjuster: typeof Adjuster = /* @__PURE__ */ protocol(Adjuster, 'TemporalAdjuster', ['adjustInto']);

abstract class Query<R> {
  constructor(name?: string) {
    if (name !== undefined) this.toString = () => name;
  }

  /** The answer for a value. `temporal.query(query)` asks this. */
  abstract queryFrom(temporal: TemporalAccessor): R;
}

export type TemporalQuery<R> = Query<R>;
export const TemporalQuery: typeof Query = /* @__PURE__ */ protocol(Query, 'TemporalQuery', ['queryFrom']);

export const queryOf = <R>(queryFrom: (temporal: TemporalAccessor) => R): TemporalQuery<R> => ({ queryFrom });

abstract class Accessor implements core.TemporalAccessor {
  /**
   * Reads any field, also one that can exceed 32 bits, such as `EPOCH_DAY`.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   */
  abstract getLong(field: core.TemporalField): number;
  /** Whether the value has a field, so that `get` does not throw for it. `null` gives false. */
  abstract isSupported(field: core.TemporalField | null): boolean;

  /**
   * Reads a field, such as `DAY_OF_YEAR`.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field, or the field can exceed 32 bits and so needs
   * `getLong`.
   */
  get(field: core.TemporalField): number {
    return this.range(field).checkValidIntValue(this.getLong(field), field);
  }

  /** Calls a function with this value, or one of `TemporalQueries`, and returns its answer. */
  query<R>(query: core.TemporalQuery<R>): R {
    return runQuery(this, query);
  }

  /**
   * The numbers that a field can have in this value, such as `1 - 29` for the day in February 2024.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   */
  range(field: core.TemporalField): ValueRange {
    if (!(checkField(field) instanceof core.ChronoField)) return field.rangeRefinedBy(this);
    if (this.isSupported(field)) return field.range();
    throw new UnsupportedTemporalTypeException(`Unsupported field: ${field}`);
  }
}

export type TemporalAccessor = Accessor;
export const TemporalAccessor: typeof Accessor = /* @__PURE__ */ protocol(Accessor, 'TemporalAccessor', [
  'getLong',
  'isSupported',
]);

/** What a js-joda subclass of `Temporal` overrides. The libraries' values are temporals without them. */
interface Hooks {
  _plusAmount(amount: core.TemporalAmount): Temporal;
  _plusUnit(amount: number, unit: core.TemporalUnit): Temporal;
  _minusAmount(amount: core.TemporalAmount): Temporal;
  _minusUnit(amount: number, unit: core.TemporalUnit): Temporal;
  _withAdjuster(adjuster: core.TemporalAdjuster): Temporal;
  _withField(field: core.TemporalField, value: number): Temporal;
}

const hooksOf = (temporal: Temporal): Hooks => temporal as unknown as Hooks;

abstract class Movable extends Accessor implements core.Temporal {
  /** Whether the value has a field, or can count in a unit. `null` gives false. */
  abstract override isSupported(fieldOrUnit: core.TemporalField | core.TemporalUnit | null): boolean;
  /**
   * Complete units to `end`, negative if that is earlier. `end` is first converted to this type.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot count in the unit, as a date cannot in `HOURS`.
   */
  abstract until(end: core.Temporal, unit: core.TemporalUnit): number;

  /**
   * Later by a `Period`, which goes by the calendar, or by a `Duration`, which is elapsed time. A day that the month
   * lacks becomes its last.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot take the amount, as a date cannot take a `Duration`.
   */
  plus(amount: core.TemporalAmount): this;
  /**
   * Later by a count of a unit. From `DAYS` up it goes by the calendar, and below that by elapsed time.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot count in the unit, as a date cannot in `HOURS`.
   */
  plus(amount: core.Long, unit: core.TemporalUnit): this;
  plus(amount: core.TemporalAmount | core.Long, unit?: core.TemporalUnit): Temporal {
    if (unit === undefined) return hooksOf(this)._plusAmount(amount as core.TemporalAmount);
    return hooksOf(this)._plusUnit(amount as number, unit);
  }

  /**
   * Earlier by a `Period`, which goes by the calendar, or by a `Duration`, which is elapsed time. A day that the month
   * lacks becomes its last.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot take the amount, as a date cannot take a `Duration`.
   */
  minus(amount: core.TemporalAmount): this;
  /**
   * Earlier by a count of a unit. From `DAYS` up it goes by the calendar, and below that by elapsed time.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot count in the unit, as a date cannot in `HOURS`.
   */
  minus(amount: core.Long, unit: core.TemporalUnit): this;
  minus(amount: core.TemporalAmount | core.Long, unit?: core.TemporalUnit): Temporal {
    if (unit === undefined) return hooksOf(this)._minusAmount(amount as core.TemporalAmount);
    return hooksOf(this)._minusUnit(amount as number, unit);
  }

  /**
   * A copy that an adjuster has changed: one of `TemporalAdjusters`, a value such as a `LocalTime` that sets its own
   * part, or a function.
   */
  with(adjuster: core.TemporalAdjuster): this;
  /**
   * A copy with one field set. Setting a year or a month turns a day that it lacks into its last.
   *
   * @throws DateTimeException if the number is out of range, or the value lacks the field.
   */
  with(field: core.TemporalField, value: core.Long): this;
  with(how: core.TemporalAdjuster | core.TemporalField, value?: core.Long): Temporal {
    if (value === undefined) return hooksOf(this)._withAdjuster(how as core.TemporalAdjuster);
    return hooksOf(this)._withField(how as core.TemporalField, value as number);
  }
}

const checkAmount = (amount: core.TemporalAmount): core.TemporalAmount =>
  checkProtocol(amount, 'addTo', 'TemporalAmount');

function withHooks(type: typeof Movable): typeof Movable {
  const hooks: Partial<Hooks> & { [Symbol.toPrimitive](hint: string): string } & ThisType<Temporal> = {
    _plusAmount(amount) {
      return checkAmount(amount).addTo(this);
    },
    _minusAmount(amount) {
      return checkAmount(amount).subtractFrom(this);
    },
    _minusUnit(amount, unit) {
      return hooksOf(this)._plusUnit(-amount, unit);
    },
    _withAdjuster(adjuster) {
      if (typeof adjuster === 'function') return adjuster(this) as Temporal;
      return checkProtocol(adjuster, 'adjustInto', 'TemporalAdjuster').adjustInto(this) as Temporal;
    },
    [Symbol.toPrimitive](hint) {
      return hint === 'number' ? wrongType('a number', this, ': use isBefore or compareTo') : this.toString();
    },
  };
  Object.assign(type.prototype, hooks);
  return type;
}

export type Temporal = Movable;
export const Temporal: typeof Movable = /* @__PURE__ */ protocol(/* @__PURE__ */ withHooks(Movable), 'Temporal', [
  'until',
  '_plusUnit',
  '_withField',
]);

export type { Field, Unit, Amount, Adjuster, Query, Accessor, Movable };
