// Fields, units and queries.
import * as core from '@t/core';
import { TemporalQueries, WEEK_BASED_YEARS, type TemporalAccessor, type TemporalField } from '@t/core';
import { Accessor } from '@t/core/internal';
import { LocalDate, LocalTime } from '@t/local';
import { ZoneId, ZoneOffset } from '@t/offset';
import { addMethods, classOfValues, orElse } from '../patching.js';

class FieldStatics extends core.ChronoField {
  /** By the name that `toString` gives, such as `DayOfMonth`. */
  static byName(name: string): ChronoField | undefined {
    return core.ChronoField.values().find((field) => `${field}` === name);
  }
}

export type ChronoField = core.ChronoField;
export const ChronoField: typeof FieldStatics = classOfValues(FieldStatics, 'ChronoField');

class UnitStatics extends core.ChronoUnit {}

export type ChronoUnit = core.ChronoUnit;
export const ChronoUnit: typeof core.ChronoUnit = classOfValues(UnitStatics, 'ChronoUnit');

/** A number holds more than Java's `int`, so js-joda's `get` gives any field. */
abstract class AnyValue extends Accessor {
  override get(field: TemporalField): number {
    if (field instanceof core.ChronoField && field.range().isIntValue()) return super.get(field);
    return orElse(
      () => super.get(field),
      () => this.getLong(field),
    );
  }
}
addMethods(AnyValue);

/** js-joda's `int` is any safe integer, and that is also where its range of an instant's seconds ends. */
function safeBound(bound: bigint): number {
  return Math.max(Number.MIN_SAFE_INTEGER, Math.min(Number(bound), Number.MAX_SAFE_INTEGER));
}

class AnyRange extends core.ValueRange {
  override checkValidIntValue(value: core.Long, field?: TemporalField): number {
    return this.checkValidValue(value, field);
  }

  override minimum(): number {
    return safeBound(this.getMinimumBigInt());
  }

  override largestMinimum(): number {
    return safeBound(this.getLargestMinimumBigInt());
  }

  override smallestMaximum(): number {
    return safeBound(this.getSmallestMaximumBigInt());
  }

  override maximum(): number {
    return safeBound(this.getMaximumBigInt());
  }
}
addMethods(AnyRange);

// What a program adds to `ZoneId.prototype` is for offsets too.
Object.setPrototypeOf(
  ZoneOffset.prototype,
  Object.create(ZoneId.prototype, Object.getOwnPropertyDescriptors(Accessor.prototype)),
);

/** The libraries' query needs a method such as `toLocalDate` on a user's temporal. js-joda's makes do with its fields. */
function fromFieldsToo<R>(query: core.StandardQuery<R>, from: (temporal: TemporalAccessor) => R): void {
  const { queryFrom } = query;
  query.queryFrom = (temporal) =>
    orElse(
      () => queryFrom(temporal),
      () => from(temporal),
    );
}

fromFieldsToo(TemporalQueries.localDate(), LocalDate.from);
fromFieldsToo(TemporalQueries.localTime(), LocalTime.from);
fromFieldsToo(TemporalQueries.offset(), ZoneOffset.from);

// js-joda counts these years between values of any two types that have a date.
const yearsBetween = WEEK_BASED_YEARS.between.bind(WEEK_BASED_YEARS);
Object.defineProperty(WEEK_BASED_YEARS, 'between', {
  configurable: true,
  value: (start: core.Temporal, end: core.Temporal): number =>
    orElse(
      () => yearsBetween(start, end),
      () => yearsBetween(LocalDate.from(start), LocalDate.from(end)),
    ),
});

export type { FieldStatics };
