// Links the public fields to the engine's rules, and resolves those that no pattern letter gives.
import { ChronoField, IsoFields, type Long, type TemporalField } from '@t/core';
import * as core from '@t/core/internal';
import { checkField, DerivedField, KEY, typeNameOf } from '@t/core/internal';
import { DayOfWeek } from '@t/local';
import { WeekFields } from '../../week-fields.js';
import type { Rule } from '../element.js';
import { FieldValues, fieldValuesOf } from '../resolve/field-values.js';
import { resolve } from '../resolve/in-order.js';
import { resolveInstant, splitInstant } from '../resolve/instant.js';
import { put, setDate, STRICT, strictly, take, takeStart, type Resolution } from '../resolve/state.js';
import { splitField } from '../resolve/time.js';
import type { WeekRules } from '../week-rules.js';

/** The rule of a user's own field, which is read through the public protocol. */
export interface UserRule extends Rule {
  readonly field?: TemporalField;
}

const rules = new WeakMap<TemporalField, Rule>();

function builtInFields(): ChronoField[] {
  return [
    ...ChronoField.values(),
    IsoFields.DAY_OF_QUARTER,
    IsoFields.QUARTER_OF_YEAR,
    IsoFields.WEEK_OF_WEEK_BASED_YEAR,
    IsoFields.WEEK_BASED_YEAR,
  ];
}

function findRule(field: TemporalField): UserRule {
  // A field of another copy of the packages becomes this copy's.
  const { weeks, kind } = field as { weeks?: WeekFields; kind?: keyof WeekRules };
  if (typeNameOf(field) === 'DerivedField' && weeks)
    return WeekFields.of(DayOfWeek.of(weeks.firstDay), weeks.minimalDays)._field(kind!)._rule;
  const own = builtInFields().find((candidate) => candidate.equals(field));
  if (own) return own._rule;
  const { bounds } = field.range();
  return { ...core.offsetSecondsRule, label: `${field}`, min: bounds[0], max: bounds[3], field };
}

export function ruleOf(field: TemporalField): Rule {
  if (!rules.has(checkField(field))) rules.set(field, findRule(field));
  return rules.get(field)!;
}

function weekFieldOf(rule: Rule): TemporalField | undefined {
  const kinds = ['dayOfWeek', 'weekOfMonth', 'weekOfYear', 'weekOfWeekBasedYear', 'weekBasedYear'] as const;
  const definitions = DayOfWeek.values().flatMap((day) =>
    [1, 2, 3, 4, 5, 6, 7].map((days) => WeekFields.of(day, days)),
  );
  return definitions.flatMap((weeks) => kinds.map((kind) => weeks._field(kind))).find((field) => field._rule === rule);
}

const fields = new WeakMap<Rule, TemporalField>();

export function fieldOf(rule: UserRule): TemporalField {
  if (!fields.has(rule))
    fields.set(
      rule,
      rule.field ??
        builtInFields().find((field) => field._rule === rule) ??
        weekFieldOf(rule) ??
        new DerivedField(KEY, 0, rule, ChronoField.EPOCH_DAY.units),
    );
  return fields.get(rule)!;
}

export function fieldValues(values: FieldValues): Map<TemporalField, number> {
  return new Map(values.entries().map(([rule, value]) => [fieldOf(rule), value as number]));
}

export function ruleValues(values: Map<TemporalField, Long>): FieldValues {
  return fieldValuesOf([...values].map(([field, value]) => [ruleOf(field), core.narrow(core.checkLong(value))]));
}

/** A week counted from the first of a month or year, and a day counted within that week or named. */
function resolveAligned(resolution: Resolution, weekRule: Rule, dayRule: Rule, inMonth: boolean): void {
  const { values } = resolution;
  const day = values.has(dayRule) ? dayRule : core.dayOfWeekRule;
  if (![core.yearRule, weekRule, day, inMonth ? core.monthOfYearRule : day].every((rule) => values.has(rule))) return;
  const start = takeStart(resolution, inMonth ? core.monthOfYearRule : undefined);
  const weekStart = start + (take(resolution, weekRule) - 1) * 7;
  const days = take(resolution, day) - 1;
  const date = core.addDays(
    weekStart,
    day === dayRule ? days : Math.floor(days / 7) * 7 + core.floorMod(days + 1 - core.dayOfWeekOf(weekStart), 7),
  );
  const periodOf = inMonth ? core.monthOf : core.yearOf;
  setDate(resolution, strictly(resolution, periodOf(date) === periodOf(start), weekRule.label, date));
}

function resolveIso(resolution: Resolution): void {
  const has = (...needed: Rule[]): boolean => needed.every((rule) => resolution.values.has(rule));
  if (has(core.yearRule, core.quarterOfYearRule, core.dayOfQuarterRule)) {
    const start = takeStart(resolution, core.quarterOfYearRule, 3);
    const date = core.addDays(start, take(resolution, core.dayOfQuarterRule) - 1);
    setDate(resolution, strictly(resolution, date < core.addMonths(start, 3), core.dayOfQuarterRule.label, date));
  }
  if (has(core.isoWeekYearRule, core.isoWeekRule, core.dayOfWeekRule)) {
    const year = take(resolution, core.isoWeekYearRule, STRICT);
    const date = core.dateOfWeek(
      core.ISO_WEEKS,
      core.epochDayOf(year, 1, 1),
      take(resolution, core.isoWeekRule),
      take(resolution, core.dayOfWeekRule),
    );
    setDate(
      resolution,
      strictly(resolution, core.weekYearOf(core.ISO_WEEKS, date) === year, core.isoWeekRule.label, date),
    );
  }
}

/** Resolves every built-in field, and the user's own through `resolveOwn`. */
export function resolveAll(resolution: Resolution, resolveOwn?: (resolution: Resolution) => void): Resolution {
  const { values } = resolution;
  // This comes first, since its year decides the era of a year-of-era.
  if (values.has(core.prolepticMonthRule) && !values.has(core.epochDayRule)) {
    const months = take(resolution, core.prolepticMonthRule);
    put(resolution, core.yearRule, Math.floor(months / 12));
    put(resolution, core.monthOfYearRule, core.floorMod(months, 12) + 1);
  }
  splitInstant(resolution);
  resolve(resolution, () => {
    resolveMore(resolution);
    resolveOwn?.(resolution);
  });
  resolveInstant(resolution);
  return resolution;
}

function resolveMore(resolution: Resolution): void {
  const { values } = resolution;
  if (!values.has(core.dayOfMonthRule))
    resolveAligned(resolution, core.alignedWeekOfMonthRule, core.alignedDayOfWeekInMonthRule, true);
  resolveAligned(resolution, core.alignedWeekOfYearRule, core.alignedDayOfWeekInYearRule, false);
  resolveIso(resolution);
  splitField(resolution, core.microOfDayRule, 1e6, core.microOfSecondRule);
  splitField(resolution, core.secondOfDayRule, 1);
  if (values.has(core.minuteOfDayRule)) {
    const minutes = take(resolution, core.minuteOfDayRule);
    put(resolution, core.hourOfDayRule, core.divide(minutes, 60));
    put(resolution, core.minuteOfHourRule, minutes % 60 || 0);
  }
}
