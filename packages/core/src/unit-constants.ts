import { NANOS_PER_HALF_DAY, SECONDS_PER_DAY } from './arithmetic/time-of-day.js';
import { Unit } from './base/built-in-unit.js';
import { KEY } from './base/constructor-key.js';
import {
  daysRule,
  erasRule,
  exactUnitRule,
  hoursRule,
  microsRule,
  millisRule,
  minutesRule,
  monthsRule,
  monthUnitRule,
  weeksRule,
  yearsRule,
} from './rules/standard-units.js';

/** A year of 365.2425 days. */
export const SECONDS_PER_YEAR = 31_556_952;

const SECONDS_PER_MONTH = SECONDS_PER_YEAR / 12;
const SECONDS_PER_WEEK = 7 * SECONDS_PER_DAY;

const yearsUnit = (ordinal: number, label: string, years: number): Unit =>
  new Unit(KEY, ordinal, monthUnitRule(label, years * 12), years * SECONDS_PER_YEAR);

export const MICROS: Unit = /* @__PURE__ */ new Unit(KEY, 1, microsRule);
export const MILLIS: Unit = /* @__PURE__ */ new Unit(KEY, 2, millisRule);
export const MINUTES: Unit = /* @__PURE__ */ new Unit(KEY, 4, minutesRule);
export const HOURS: Unit = /* @__PURE__ */ new Unit(KEY, 5, hoursRule);
/** Twelve hours. */
export const HALF_DAYS: Unit = /* @__PURE__ */ new Unit(
  KEY,
  6,
  /* @__PURE__ */ exactUnitRule('HalfDays', NANOS_PER_HALF_DAY),
);
/** A day of the calendar, which in a zone may have 23 or 25 hours. On an `Instant` it has 24. */
export const DAYS: Unit = /* @__PURE__ */ new Unit(KEY, 7, daysRule);
/** Seven days of the calendar. */
export const WEEKS: Unit = /* @__PURE__ */ new Unit(KEY, 8, weeksRule, SECONDS_PER_WEEK);
/** A month of the calendar. Adding it turns a day that the month lacks into its last. */
export const MONTHS: Unit = /* @__PURE__ */ new Unit(KEY, 9, monthsRule, SECONDS_PER_MONTH);
/** Twelve months of the calendar. */
export const YEARS: Unit = /* @__PURE__ */ new Unit(KEY, 10, yearsRule, SECONDS_PER_YEAR);
export const DECADES: Unit = /* @__PURE__ */ yearsUnit(11, 'Decades', 10);
export const CENTURIES: Unit = /* @__PURE__ */ yearsUnit(12, 'Centuries', 100);
export const MILLENNIA: Unit = /* @__PURE__ */ yearsUnit(13, 'Millennia', 1000);
/** The step from BCE to CE. Its estimated length is a billion years. */
export const ERAS: Unit = /* @__PURE__ */ new Unit(KEY, 14, erasRule, 31_556_952_000_000_000n);
/** The range of fields that have no bound, such as the year. It cannot be added. */
export const FOREVER: Unit = /* @__PURE__ */ new Unit(KEY, 15, { label: 'Forever', needs: 0 });
