// Decides which number is the year, which the month and which the day.
import { dayOfWeekOf, epochDayOf, floorMod, isLeap, monthLength } from '@t/core/internal';
import * as DayOfWeek from '@t/local/fns/day-of-week';
import * as Month from '@t/local/fns/month';
import { titleCase } from '../names/month-names.js';
import type { Labelling, Slot } from './labelling.js';
import type { Order, Settings } from './options.js';
import { NOT_A_DATE, Refusal } from './refusal.js';
import { BUDDHIST_ERA } from './vocabulary.js';
import { DAY, MONTH, YEAR } from './words.js';

export interface DateParts {
  readonly shape: string;
  readonly year?: number;
  readonly month?: number;
  readonly day?: number;
  /** Whether no other order is valid, in a text that could have had another. */
  isProof?: boolean;
}

/** By the number of slots. */
const SHAPES = [[''], ['Y', 'M'], ['DM', 'MD', 'MY', 'YM'], ['DMY', 'MDY', 'YMD', 'YDM']];
const ROLES: Record<string, number> = { Y: YEAR, M: MONTH, D: DAY };
const DEFAULT_BASE_YEAR = 1969;
const BUDDHIST_YEARS_AHEAD = 543;
/** In Thai text, a year from here on is Buddhist: 2400 is 1857 CE. */
const FIRST_BUDDHIST_YEAR = 2400;

const isSurelyYear = (slot: Slot): boolean =>
  slot.digits > 2 || slot.roles === YEAR || (slot.digits > 0 && slot.gap.endsWith("'"));

function fits(shape: string, { slots, month, era }: Labelling): boolean {
  return (
    slots.every((slot, i) => {
      const role = shape[i];
      if (!(slot.roles & ROLES[role])) return false;
      if (role !== 'Y') return !isSurelyYear(slot) && (role === 'D' || !month || !slot.digits);
      // In `5 March at 10` and `March 10-12`, the last number is no year.
      const isLoose =
        !isSurelyYear(slot) &&
        (slot.followsWord || (slot.gap === '-' && i === 2 && !!month && slots[1].gap !== '-') || shape === 'YDM');
      return era === undefined ? slot.digits === 4 || (slot.digits === 2 && !isLoose) : slot.digits < 10;
    }) &&
    (shape !== 'YDM' || !!month) &&
    (era === undefined || shape.includes('Y'))
  );
}

function yearOf(
  { value, digits }: Slot,
  era: number | undefined,
  { baseYear }: Settings,
  isThai: boolean,
): number | Refusal {
  if (era === 0 || era === 1)
    return value ? (era ? value : 1 - value) : new Refusal('invalid-date', 'has year 0, which no era has');
  if (digits <= 2) {
    if (isThai && baseYear === undefined)
      return new Refusal(
        'ambiguous-number',
        'has a two-digit year that may be Buddhist or Gregorian: set baseYear, such as 2500 or 1969',
      );
    const base = baseYear ?? DEFAULT_BASE_YEAR;
    value = base + floorMod(value - base, 100);
  }
  return era === BUDDHIST_ERA || (isThai && value >= FIRST_BUDDHIST_YEAR) ? value - BUDDHIST_YEARS_AHEAD : value;
}

function partsOf(
  shape: string,
  { slots, era, weekday }: Labelling,
  settings: Settings,
  isThai: boolean,
): DateParts | Refusal {
  const year = shape.includes('Y') ? yearOf(slots[shape.indexOf('Y')], era, settings, isThai) : undefined;
  if (year instanceof Refusal) return year;
  const month = slots[shape.indexOf('M')]?.value;
  const day = slots[shape.indexOf('D')]?.value;
  if (month < 1 || month > 12) return new Refusal('invalid-date', `has month ${month}, which does not exist`);
  if (day < 1 || day > monthLength(month, isLeap(year ?? 0)))
    return new Refusal(
      'invalid-date',
      `has day ${day}, which ${monthName(month)}${year === undefined ? '' : ` ${year}`} does not have`,
    );
  if (weekday && (year === undefined || day === undefined))
    return new Refusal('incomplete', 'has a weekday but no full date to check it against');
  const actual = weekday && dayOfWeekOf(epochDayOf(year!, month, day));
  if (actual !== weekday)
    return new Refusal('conflict', `names ${weekdayName(weekday!)}, but that date is a ${weekdayName(actual!)}`);
  return { shape, year, month, day };
}

const monthName = (month: number): string => titleCase(Month.name(Month.of(month)));
const weekdayName = (day: number): string => titleCase(DayOfWeek.name(DayOfWeek.of(day)));

function ambiguousOrder(readings: DateParts[]): Refusal {
  const showsYear = readings.some(({ year }) => year !== readings[0].year);
  const dates = readings.map(({ year, month, day }) =>
    [day, monthName(month!), showsYear ? year : undefined].filter((part) => part !== undefined).join(' '),
  );
  const orders = readings[0].shape.length === 3 ? readings.map(({ shape }) => `'${shape}'`) : ["'DMY'", "'MDY'"];
  return new Refusal('ambiguous-order', `is ${dates.join(' or ')}: set order to ${orders.join(' or ')}`);
}

/** Beside a month's name, a number that can be a day is the day. */
function narrowByName(shapes: string[], { slots }: Labelling, { order, isOrderGiven }: Settings): string[] | Refusal {
  if (shapes.length < 2) return shapes;
  const first = slots.find((slot) => slot.digits)!;
  const isYear = first.value < 1 || first.value > 31 || (slots.length === 3 && order === 'YMD' && isOrderGiven);
  if (isYear) return [shapes.find((shape) => shape.replace('M', '')[0] === 'Y') ?? shapes[0]];
  if (slots.length === 2 && first.gap === '-')
    return new Refusal(
      'ambiguous-number',
      'has a day or, as spreadsheets write it, a year: write the year in four digits',
    );
  return slots.length === 3 && order === 'YMD' ? shapes : [shapes[0]];
}

/** An order holds for all-number dates unless a full year stands where the order has none. */
function narrowByOrder(shapes: string[], slots: readonly Slot[], order: Order | undefined): string[] {
  const wanted = slots.length === 3 ? order : order?.replace('Y', '');
  return !wanted || (slots.some(isSurelyYear) && !shapes.includes(wanted))
    ? shapes
    : shapes.filter((shape) => shape === wanted);
}

export function isDotted(slots: readonly Slot[]): boolean {
  return slots.length > 1 && slots.every((slot, i) => slot.digits && (!i || slot.gap[0] === '.'));
}

export function dateParts(labelling: Labelling, settings: Settings, isThai: boolean): DateParts | Refusal {
  const { slots, month } = labelling;
  const fitting = SHAPES[slots.length].filter((shape) => fits(shape, labelling));
  const isBare = !month && !slots.some(isSurelyYear);
  // Without a name or a year, one number or two that could be a decimal or a range are no date.
  if (isBare && slots.length && slots.length < 3 && !slots[1]?.gap.includes('/') && labelling.era === undefined)
    return NOT_A_DATE;
  const shapes = month ? narrowByName(fitting, labelling, settings) : narrowByOrder(fitting, slots, settings.order);
  if (shapes instanceof Refusal) return shapes;
  if (!shapes.length)
    return fitting.length && !month
      ? new Refusal('invalid-date', `is no date in the order ${settings.order}`)
      : NOT_A_DATE;

  const all = shapes.map((shape) => partsOf(shape, labelling, settings, isThai));
  const valid = all.filter((parts): parts is DateParts => !(parts instanceof Refusal));
  if (!valid.length) {
    const best = (all as Refusal[]).find(({ code }) => code !== 'invalid-date') ?? (all[0] as Refusal);
    return !month && shapes.length < fitting.length && best.code === 'invalid-date'
      ? new Refusal(best.code, `${best.reason} (read in the order ${settings.order})`)
      : best;
  }
  const [first] = valid;
  first.isProof = valid.length === 1 && !month && slots.length === 3 && !isSurelyYear(slots[0]);
  const agree = valid.every(
    ({ year, month, day }) => year === first.year && month === first.month && day === first.day,
  );
  return agree || (isDotted(slots) && first.shape[0] === 'D') ? first : ambiguousOrder(valid);
}
