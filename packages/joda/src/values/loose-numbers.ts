// Where js-joda's methods take a number in a string, or cut a fraction, and the libraries would refuse.
import {
  Duration,
  Instant,
  Period,
  type Long,
  type TemporalAdjuster,
  type TemporalAmount,
  type TemporalField,
  type TemporalUnit,
  type UnitLike,
} from '@t/core';
import { NANOS_PER_MICRO, NANOS_PER_MILLI, TemporalValue, type UnitRule } from '@t/core/internal';
import { MonthDay, YearMonth, type Month } from '@t/local';
import { DateBased, DateTimeBased, TimeBased } from '@t/local/internal';
import { ZonedValue } from '@t/offset/internal';
import { asCount, asNumber } from '../numbers.js';
import { addMethods } from '../patching.js';

const ruleOf = (unit: UnitLike | undefined): UnitRule | undefined => unit?._rule;

abstract class AnyTemporal extends TemporalValue {
  override with(how: TemporalAdjuster<this> | TemporalField, value?: Long): this {
    return super.with(how as TemporalField, asNumber(value)!);
  }

  /** A type that has units of time gets the count as it is, since its `_addTime` knows what js-joda takes. */
  override _move(amount: TemporalAmount | Long, unit: TemporalUnit | undefined, sign: number): this {
    const rule = ruleOf(unit);
    const isTime = rule && !rule.add && rule.needs & this._parts;
    return isTime ? this._add(amount as Long, rule, sign) : super._move(amount, unit, sign);
  }
}
addMethods(AnyTemporal);

abstract class AnyDate extends DateBased {
  override withYear(year: number): this {
    return super.withYear(asNumber(year));
  }

  override withMonth(month: Month | number): this {
    return super.withMonth(asNumber(month));
  }

  override withDayOfMonth(day: number): this {
    return super.withDayOfMonth(asNumber(day));
  }

  override withDayOfYear(day: number): this {
    return super.withDayOfYear(asNumber(day));
  }
}
addMethods(AnyDate);

abstract class AnyTime extends TimeBased {
  override _addTime(amount: Long, unitNanos: number): this {
    return super._addTime(asCount(amount), unitNanos);
  }

  override withHour(hour: number): this {
    return super.withHour(asNumber(hour));
  }

  override withMinute(minute: number): this {
    return super.withMinute(asNumber(minute));
  }

  override withSecond(second: number): this {
    return super.withSecond(asNumber(second));
  }

  override withNano(nano: number): this {
    return super.withNano(asNumber(nano));
  }
}
addMethods(AnyTime);

abstract class AnyDateTime extends DateTimeBased {
  override _addTime(amount: Long, unitNanos: number): this {
    return super._addTime(asCount(amount), unitNanos);
  }

  override withHour(hour: number): this {
    return super.withHour(asNumber(hour));
  }

  override withMinute(minute: number): this {
    return super.withMinute(asNumber(minute));
  }

  override withSecond(second: number): this {
    return super.withSecond(asNumber(second));
  }

  override withNano(nano: number): this {
    return super.withNano(asNumber(nano));
  }
}
addMethods(AnyDateTime);

class AnyZoned extends ZonedValue {
  override _addTime(amount: Long, unitNanos: number): this {
    return super._addTime(asCount(amount), unitNanos);
  }
}
addMethods(AnyZoned);

class AnyInstant extends Instant {
  override _addTime(amount: Long, unitNanos: number): this {
    const size = Math.abs(unitNanos);
    const isCut = size === NANOS_PER_MILLI || size === NANOS_PER_MICRO;
    return super._addTime((isCut ? asCount : asNumber)(amount), unitNanos);
  }
}
addMethods(AnyInstant);

const countOfDuration = (amount: Long, unitNanos: number | undefined): Long =>
  unitNanos && Math.abs(unitNanos) <= NANOS_PER_MILLI ? asCount(amount) : asNumber(amount);

class AnyDuration extends Duration {
  override _addTime(amount: Long, unitNanos: number): Duration {
    return super._addTime(countOfDuration(amount, unitNanos), unitNanos);
  }

  override plus(amount: unknown, unit?: TemporalUnit): Duration {
    return super.plus(countOfDuration(amount as Long, ruleOf(unit)?.nanos), unit!);
  }

  override minus(amount: unknown, unit?: TemporalUnit): Duration {
    return super.minus(countOfDuration(amount as Long, ruleOf(unit)?.nanos), unit!);
  }

  override withSeconds(seconds: Long): Duration {
    return super.withSeconds(asNumber(seconds));
  }

  override withNanos(nano: number): Duration {
    return super.withNanos(asNumber(nano));
  }
}
addMethods(AnyDuration);

class AnyPeriod extends Period {
  override withYears(years: number): Period {
    return super.withYears(asNumber(years));
  }

  override withMonths(months: number): Period {
    return super.withMonths(asNumber(months));
  }

  override withDays(days: number): Period {
    return super.withDays(asNumber(days));
  }
}
addMethods(AnyPeriod);

class AnyYearMonth extends YearMonth {
  override withMonth(month: number): YearMonth {
    return super.withMonth(asNumber(month));
  }
}
addMethods(AnyYearMonth);

class AnyMonthDay extends MonthDay {
  override withMonth(month: number): MonthDay {
    return super.withMonth(asNumber(month));
  }
}
addMethods(AnyMonthDay);
