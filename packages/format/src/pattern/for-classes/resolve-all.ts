// Resolves the built-in fields that no pattern letter gives, along with the others.
import * as core from '@t/core/internal';
import type { Rule } from '../element.js';
import { DATE_RESOLVERS } from '../resolve/other-dates.js';
import { resolve } from '../resolve/in-order.js';
import { splitInstant } from '../resolve/instant.js';
import { put, setDate, STRICT, strictly, take, takeStart, type Resolution } from '../resolve/state.js';
import { mergeFraction, splitField, TIME_RESOLVERS } from '../resolve/other-times.js';

/** A week counted from the first of a month or year, and a day counted within that week or named. */
function resolveAligned(resolution: Resolution, weekRule: Rule, dayRule: Rule, inMonth: boolean): void {
  const { values } = resolution;
  if (!values.has(weekRule)) return;
  const day = values.has(dayRule) ? dayRule : core.dayOfWeekRule;
  if (![core.yearRule, day, inMonth ? core.monthOfYearRule : day].every((rule) => values.has(rule))) return;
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

const ALL_TIME_RESOLVERS: Resolution['times'] = {
  resolveFields: (resolution) => TIME_RESOLVERS.resolveFields(resolution),
  resolve(resolution) {
    mergeFraction(resolution, core.microOfSecondRule, core.NANOS_PER_MICRO);
    TIME_RESOLVERS.resolve(resolution);
  },
};

/** Resolves every built-in field, and the user's own through `resolveOwn`. */
export function resolveAll(resolution: Resolution, resolveOwn?: (resolution: Resolution) => void): Resolution {
  const { values } = resolution;
  resolution.times = ALL_TIME_RESOLVERS;
  resolution.dates = DATE_RESOLVERS;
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
