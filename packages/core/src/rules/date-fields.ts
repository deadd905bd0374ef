import {
  addDays,
  addMonths,
  checkDate,
  dayOfMonthOf,
  dayOfWeekOf,
  dayOfYearOf,
  eraOf,
  lengthOfMonthAt,
  MAX_EPOCH_DAY,
  MAX_PROLEPTIC_MONTH,
  MAX_YEAR,
  MIN_EPOCH_DAY,
  MIN_PROLEPTIC_MONTH,
  monthOf,
  prolepticMonthOf,
  withDayOfMonthOf,
  withDayOfYearOf,
  withEraOf,
  withMonthOf,
  withYearOf,
  yearLength,
  yearOf,
} from '../arithmetic/calendar.js';
import { ISO_WEEKS, weekOfWeekYear, weeksIn, weekYearOf, withWeekYear } from '../arithmetic/weeks.js';
import type { FieldRule } from './field-rule.js';
import { DATE, DAY, ERA, MONTH, WEEKDAY, YEAR_PART } from './parts.js';

type Getter = (date: number) => number;
type Setter = (date: number, value: number) => number;

/** `change` is a setter, or the days that one step of the field moves the date by. */
export const dateRule = (
  label: string,
  needs: number,
  min: number,
  max: number,
  get: Getter,
  change: Setter | number,
  smallestMax?: number,
  maxAt?: Getter,
): FieldRule => ({
  label,
  needs,
  part: '_date',
  min,
  max,
  get,
  smallestMax,
  with: typeof change === 'number' ? (date, value) => addDays(date, (value - get(date)) * change) : change,
  bounds: maxAt && ((date) => [min, maxAt(date)]),
});

const MIN_YEAR = -MAX_YEAR;
const MAX_YEAR_OF_ERA = MAX_YEAR + 1;
const YEAR_AND_MONTH = YEAR_PART | MONTH;
const DAYS_FROM_APRIL = 275;

const yearInEra = (year: number): number => (year > 0 ? year : 1 - year);

const quarterOf = (date: number): number => Math.ceil(monthOf(date) / 3);

const quarterStart = (date: number): number => addMonths(withDayOfMonthOf(date, 1), -((monthOf(date) - 1) % 3));

const quarterLength = (date: number): number =>
  [yearLength(yearOf(date)) - DAYS_FROM_APRIL, 91, 92, 92][quarterOf(date) - 1];

// The three rules that LocalDate and its enums use are written out, so that those ship no `dateRule`.
export const dayOfWeekRule: FieldRule = {
  label: 'DayOfWeek',
  needs: WEEKDAY,
  part: '_date',
  min: 1,
  max: 7,
  get: dayOfWeekOf,
  with: (date, day) => addDays(date, day - dayOfWeekOf(date)),
};

export const epochDayRule: FieldRule = {
  label: 'EpochDay',
  needs: DATE,
  part: '_date',
  min: MIN_EPOCH_DAY,
  max: MAX_EPOCH_DAY,
  get: checkDate,
  with: (_, date) => checkDate(date),
};

export const eraRule: FieldRule = {
  label: 'Era',
  needs: ERA,
  part: '_date',
  min: 0,
  max: 1,
  get: eraOf,
  with: withEraOf,
};
export const alignedDayOfWeekInMonthRule: FieldRule = /* @__PURE__ */ dateRule(
  'AlignedDayOfWeekInMonth',
  DATE,
  1,
  7,
  (date) => ((dayOfMonthOf(date) - 1) % 7) + 1,
  1,
);
export const alignedDayOfWeekInYearRule: FieldRule = /* @__PURE__ */ dateRule(
  'AlignedDayOfWeekInYear',
  DATE,
  1,
  7,
  (date) => ((dayOfYearOf(date) - 1) % 7) + 1,
  1,
);
export const dayOfMonthRule: FieldRule = /* @__PURE__ */ dateRule(
  'DayOfMonth',
  DAY,
  1,
  31,
  dayOfMonthOf,
  withDayOfMonthOf,
  28,
  lengthOfMonthAt,
);
export const dayOfYearRule: FieldRule = /* @__PURE__ */ dateRule(
  'DayOfYear',
  DATE,
  1,
  366,
  dayOfYearOf,
  withDayOfYearOf,
  365,
  (date) => yearLength(yearOf(date)),
);
export const alignedWeekOfMonthRule: FieldRule = /* @__PURE__ */ dateRule(
  'AlignedWeekOfMonth',
  DATE,
  1,
  5,
  (date) => Math.ceil(dayOfMonthOf(date) / 7),
  7,
  4,
  (date) => Math.ceil(lengthOfMonthAt(date) / 7),
);
export const alignedWeekOfYearRule: FieldRule = /* @__PURE__ */ dateRule(
  'AlignedWeekOfYear',
  DATE,
  1,
  53,
  (date) => Math.ceil(dayOfYearOf(date) / 7),
  7,
);
export const monthOfYearRule: FieldRule = /* @__PURE__ */ dateRule('MonthOfYear', MONTH, 1, 12, monthOf, withMonthOf);
export const prolepticMonthRule: FieldRule = /* @__PURE__ */ dateRule(
  'ProlepticMonth',
  YEAR_AND_MONTH,
  MIN_PROLEPTIC_MONTH,
  MAX_PROLEPTIC_MONTH,
  prolepticMonthOf,
  (date, value) => addMonths(date, value - prolepticMonthOf(date)),
);
export const yearOfEraRule: FieldRule = /* @__PURE__ */ dateRule(
  'YearOfEra',
  YEAR_PART,
  1,
  MAX_YEAR_OF_ERA,
  (date) => yearInEra(yearOf(date)),
  (date, value) => withYearOf(date, eraOf(date) ? value : 1 - value),
  MAX_YEAR,
  (date) => MAX_YEAR_OF_ERA - eraOf(date),
);
export const yearRule: FieldRule = /* @__PURE__ */ dateRule('Year', YEAR_PART, MIN_YEAR, MAX_YEAR, yearOf, withYearOf);

export const dayOfQuarterRule: FieldRule = /* @__PURE__ */ dateRule(
  'DayOfQuarter',
  DATE,
  1,
  92,
  (date) => date - quarterStart(date) + 1,
  1,
  90,
  quarterLength,
);
export const quarterOfYearRule: FieldRule = /* @__PURE__ */ dateRule(
  'QuarterOfYear',
  MONTH,
  1,
  4,
  quarterOf,
  (date, value) => addMonths(date, (value - quarterOf(date)) * 3),
);
export const isoWeekRule: FieldRule = /* @__PURE__ */ dateRule(
  'WeekOfWeekBasedYear',
  DATE,
  1,
  53,
  (date) => weekOfWeekYear(ISO_WEEKS, date),
  7,
  52,
  (date) => weeksIn(ISO_WEEKS, weekYearOf(ISO_WEEKS, date)),
);
export const isoWeekYearRule: FieldRule = /* @__PURE__ */ dateRule(
  'WeekBasedYear',
  DATE,
  MIN_YEAR,
  MAX_YEAR,
  (date) => weekYearOf(ISO_WEEKS, date),
  (date, value) => withWeekYear(ISO_WEEKS, date, value),
);

/** A count of days that is `atEpoch` on 1970-01-01. */
const dayCountRule = (label: string, atEpoch: number): FieldRule =>
  dateRule(label, DATE, MIN_EPOCH_DAY + atEpoch, MAX_EPOCH_DAY + atEpoch, (date) => date + atEpoch, 1);

export const julianDayRule: FieldRule = /* @__PURE__ */ dayCountRule('JulianDay', 2_440_588);
export const modifiedJulianDayRule: FieldRule = /* @__PURE__ */ dayCountRule('ModifiedJulianDay', 40_587);
export const rataDieRule: FieldRule = /* @__PURE__ */ dayCountRule('RataDie', 719_163);
