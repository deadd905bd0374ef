import type { Field } from './base/built-in-field.js';
import { Unit } from './base/built-in-unit.js';
import { KEY } from './base/constructor-key.js';
import { DerivedField } from './base/derived-field.js';
import { isHolder } from './base/field-access.js';
import { checkAmount, type Long } from './checks/arguments.js';
import { EPOCH_DAY } from './field-constants.js';
import type { Temporal, TemporalField, TemporalUnit } from './protocols.js';
import { dayOfQuarterRule, isoWeekRule, isoWeekYearRule, quarterOfYearRule } from './rules/date-fields.js';
import { quarterYearsRule, weekYearsRule } from './rules/standard-units.js';
import { DAYS, FOREVER, SECONDS_PER_YEAR, WEEKS, YEARS } from './unit-constants.js';

/** A user's own temporal need not know these units, as they follow from the date. */
class IsoUnit extends Unit {
  override get _typeName(): string {
    return 'IsoUnit';
  }

  override isSupportedBy(temporal: Temporal): boolean {
    if (temporal?._tCalendar) return temporal.isSupported(this);
    return EPOCH_DAY.isSupportedBy(temporal);
  }

  override addTo<T extends Temporal>(temporal: T, amount: Long): T {
    if (temporal?._tCalendar ?? isHolder(temporal)) return super.addTo(temporal, amount);
    return temporal.with(EPOCH_DAY, this._rule.add!(temporal.getLong(EPOCH_DAY), checkAmount(amount)));
  }

  override between(start: Temporal, end: Temporal): number {
    return (start?._tCalendar ?? isHolder(start))
      ? super.between(start, end)
      : this._rule.between!(EPOCH_DAY.getFrom(start), EPOCH_DAY.getFrom(end));
  }
}

/** Years of 52 or 53 whole weeks. Adding them keeps the number of the week and the weekday. */
export const WEEK_BASED_YEARS: Unit = /* @__PURE__ */ new IsoUnit(KEY, 0, weekYearsRule, SECONDS_PER_YEAR);
/** Three months of the calendar. */
export const QUARTER_YEARS: Unit = /* @__PURE__ */ new IsoUnit(KEY, 1, quarterYearsRule, SECONDS_PER_YEAR / 4);
/** From 1 to at most 92. */
export const DAY_OF_QUARTER: Field = /* @__PURE__ */ new DerivedField(KEY, 0, dayOfQuarterRule, [DAYS, QUARTER_YEARS]);
/** From 1 for January to March, to 4. */
export const QUARTER_OF_YEAR: Field = /* @__PURE__ */ new DerivedField(KEY, 1, quarterOfYearRule, [
  QUARTER_YEARS,
  YEARS,
]);
/** ISO 8601's week number, from 1 to 53. Week 1 holds the year's first Thursday. */
export const WEEK_OF_WEEK_BASED_YEAR: Field = /* @__PURE__ */ new DerivedField(KEY, 2, isoWeekRule, [
  WEEKS,
  WEEK_BASED_YEARS,
]);
/** The year that ISO 8601's week belongs to, which around New Year may differ from the date's own. */
export const WEEK_BASED_YEAR: Field = /* @__PURE__ */ new DerivedField(KEY, 3, isoWeekYearRule, [
  WEEK_BASED_YEARS,
  FOREVER,
]);

/** Quarters, and the weeks of ISO 8601. */
export const IsoFields = {
  DAY_OF_QUARTER,
  QUARTER_OF_YEAR,
  WEEK_OF_WEEK_BASED_YEAR,
  WEEK_BASED_YEAR,
  WEEK_BASED_YEARS,
  QUARTER_YEARS,
} as const satisfies Record<string, TemporalField | TemporalUnit>;
