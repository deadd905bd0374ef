// Decides which number is the year, which the month and which the day.
import type { Labelling, Slot } from '../words/labelling.js';
import type { Order, Settings } from '../options.js';
import { describeDate, partsOf, type DateParts, type Context } from './parts.js';
import { NOT_A_DATE, Refusal } from '../refusal.js';
import { ANY_ROLE, DAY_ROLE, MONTH_ROLE, YEAR_ROLE } from '../words/kinds.js';

/** By the number of slots. */
const SHAPES = [[''], ['Y', 'M'], ['DM', 'MD', 'MY', 'YM'], ['DMY', 'MDY', 'YMD', 'YDM', 'MYD', 'DYM']];
/** All-number dates have none of these. */
const NAMED_ONLY = ['YDM', 'MYD', 'DYM'];
const ROLES: Record<string, number> = { Y: YEAR_ROLE, M: MONTH_ROLE, D: DAY_ROLE };

export const isSurelyYear = (slot: Slot): boolean =>
  slot.digits > 2 || slot.roles === YEAR_ROLE || (slot.digits > 0 && slot.gap.endsWith("'"));

/** Whether a number is a year by itself. It does not matter that its month is shorter, since the day may be a slip. */
export const canOnlyBeYear = (slot: Slot): boolean => isSurelyYear(slot) || slot.value < 1 || slot.value > 31;

export const isDotted = (slots: readonly Slot[]): boolean =>
  slots.length > 1 && slots.every((slot, i) => slot.digits && (!i || slot.gap[0] === '.'));

export const isParts = (result: DateParts | Refusal): result is DateParts => !(result instanceof Refusal);
const isSameDate = (a: DateParts, b: DateParts): boolean => a.year === b.year && a.month === b.month && a.day === b.day;
const yearComesFirst = (shape: string): boolean => shape.replace('M', '')[0] === 'Y';

function mayBeYear(shape: string, i: number, { slots, month, era, slotsBeforeEra }: Labelling): boolean {
  const slot = slots[i];
  if (i === 1 && slots.length === 3 && slot.digits !== 4) return false;
  // In `21 AD March 12`, the year is the number beside the era.
  if (era !== undefined)
    return slot.digits < 10 && (!month || canOnlyBeYear(slot) || i === slotsBeforeEra || i + 1 === slotsBeforeEra);
  // In `5 March at 10` and `March 10-12`, the last number is no year.
  const isLoose =
    !isSurelyYear(slot) &&
    (slot.followsWord || (slot.gap === '-' && i === 2 && !!month && slots[1].gap !== '-') || shape === 'YDM');
  return slot.digits === 4 || (slot.digits === 2 && !isLoose);
}

function fits(shape: string, labelling: Labelling): boolean {
  const { slots, month, era } = labelling;
  return (
    slots.every((slot, i) => {
      const role = shape[i];
      if (!(slot.roles & ROLES[role])) return false;
      if (role === 'Y') return mayBeYear(shape, i, labelling);
      return !isSurelyYear(slot) && (role === 'D' || !month || !slot.digits);
    }) &&
    (!NAMED_ONLY.includes(shape) || !!month) &&
    (era === undefined || shape.includes('Y'))
  );
}

/**
 * Without a name or a year, one number or two that could be a decimal or a range are no date, unless an option or a time
 * shows them to be one. Nor is a letter beside a year a weekday, as in `1980s`.
 */
function isBare({ slots, month, era, weekday }: Labelling, { request, endsInDot, hasTime, isPair }: Context): boolean {
  if (month || slots.length === 0 || slots.length === 3) return false;
  if (slots.some(isSurelyYear)) return !!weekday;
  if (slots.length === 1) return era === undefined;
  const { gap } = slots[1];
  const { monthYear, year } = request.settings;
  const isMarkedByWords = slots.every(({ roles }) => roles === MONTH_ROLE || roles === DAY_ROLE);
  const isExpected = isPair && (hasTime || year !== undefined || monthYear === false) && !slots.some(canOnlyBeYear);
  return !(gap.includes('/') || (isDotted(slots) && endsInDot) || isMarkedByWords || monthYear || isExpected);
}

/** As in `Nov 14 0930`. The year 1 is left alone, since programs write it for a missing date. */
function endsInYearOrTime({ slots: [, , last], era }: Labelling, { request, hasTime }: Context): boolean {
  const isUnmarked = last?.roles === ANY_ROLE && !last.followsWord && /^,? $/.test(last.gap) && era === undefined;
  if (!isUnmarked || hasTime || last.digits !== 4 || last.value > 999) return false;
  request.pinned += 'Y';
  return last.value > 1 && last.value % 100 < 60;
}

/** Beside a month's name, a number that can be a day is the day. */
function narrowByName(shapes: string[], { slots }: Labelling, { order, isOrderGiven }: Settings): string[] {
  const first = slots.find((slot) => slot.digits)!;
  if (canOnlyBeYear(first) || (order === 'YMD' && isOrderGiven)) return [shapes.find(yearComesFirst) ?? shapes[0]];
  return order === 'YMD' ? shapes : [shapes[0]];
}

/** An order holds for all-number dates unless a full year stands where the order has none. */
function narrowByOrder(shapes: string[], slots: readonly Slot[], order: Order | undefined): string[] {
  const wanted = slots.length === 3 ? order : order?.replace('Y', '');
  if (wanted && (shapes.includes(wanted) || !slots.some(isSurelyYear)))
    return shapes.filter((shape) => shape === wanted);
  return shapes.filter((shape) => shape[0] !== 'Y' || canOnlyBeYear(slots[0]));
}

/** For a month and one number, which may be its day or its year. */
function narrowPair(shapes: string[], labelling: Labelling, { request, hasTime }: Context): string[] {
  const { slots, month, weekday } = labelling;
  const { order, isOrderGiven, monthYear, year } = request.settings;
  const withDay = shapes.filter((shape) => shape.includes('D'));
  const withYear = shapes.filter((shape) => shape.includes('Y'));
  if (!withDay.length || !withYear.length) return month ? shapes : narrowByOrder(shapes, slots, order);

  const asDay = month ? withDay : narrowByOrder(withDay, slots, order);
  if (monthYear === false || weekday || hasTime) return asDay;
  const startsWithYear = slots[0].digits && (canOnlyBeYear(slots[0]) || (monthYear && order === 'YMD' && isOrderGiven));
  const asYear = withYear.filter((shape) => shape === (startsWithYear ? 'YM' : 'MY'));
  if (monthYear && asYear.length) return asYear;
  if (order && !month) return asDay;
  if (asYear.length && canOnlyBeYear(slots[asYear[0].indexOf('Y')])) return asYear;
  // Spreadsheets write a month of a year as `Apr-05`, and cards as `04/05`.
  const mayEndInYear = year === undefined && (month ? slots[1].gap === '-' : !isDotted(slots));
  return mayEndInYear ? [...asDay, ...asYear] : asDay;
}

function narrow(shapes: string[], labelling: Labelling, context: Context): string[] {
  const { slots, month } = labelling;
  if (slots.length < 2 || !shapes.length) return shapes;
  if (slots.length === 2) return narrowPair(shapes, labelling, context);
  if (month) return narrowByName(shapes, labelling, context.request.settings);
  return narrowByOrder(shapes, slots, context.request.settings.order);
}

function ambiguous(readings: DateParts[]): Refusal {
  const showsYear = readings.some(({ year }) => year !== readings[0].year);
  const dates = readings.map((parts) => describeDate(showsYear ? parts : { ...parts, year: undefined })).join(' or ');
  const withDay = readings.filter(({ day }) => day);
  const orders = withDay.map(({ shape }) => `'${shape.length === 3 ? shape : `${shape}Y`}'`).join(' or ');
  const ways = [withDay.length > 1 && `order to ${orders}`, withDay.length < readings.length && 'monthYear'];
  return new Refusal('ambiguous-order', `is ${dates}: set ${ways.filter(Boolean).join(', or ')}`);
}

/** Takes the reading on which the valid ones agree. */
function chooseAmong(shapes: string[], fitting: string[], labelling: Labelling, context: Context): DateParts | Refusal {
  const { slots, month } = labelling;
  const { request } = context;
  const { order, rivalOrders } = request.settings;
  const all = shapes.map((shape) => partsOf(shape, labelling, request));
  const valid = all.filter(isParts);
  if (shapes.length === 1 && valid.length && !rivalOrders) return valid[0];

  const refusals = all.filter((result) => result instanceof Refusal);
  const conflict = refusals.find(({ code }) => code !== 'invalid-date');
  if (month && slots.length === 2 && shapes.length > 1)
    return new Refusal('ambiguous-number', 'has a day or, as spreadsheets write it, a year: set monthYear');
  if (!valid.length) {
    const { code, reason } = conflict ?? refusals[0];
    return new Refusal(code, order && !month && !conflict ? `${reason} (read in the order ${order})` : reason);
  }

  // Dots mean day first, and a weekday that does not fit is no reason to read them another way.
  const isDayFirst = isDotted(slots) && shapes[0][0] === 'D' && (isParts(all[0]) || all[0] === conflict);
  if (isDayFirst && !isParts(all[0])) return all[0];
  const [first] = valid;
  // A number that could be a day is no year just because its month is too short for it.
  const isSlip = shapes.length > 1 && first.shape.includes('Y') && first.shape !== shapes[0] && (month || !first.day);
  if (isSlip) return month ? refusals[0] : refusals.at(-1)!;

  const rivals = fitting
    .filter((shape) => !order && rivalOrders?.includes(shape as Order))
    .map((shape) => partsOf(shape, labelling, request))
    .filter(isParts);
  const readings = [...(isDayFirst ? [first] : valid), ...rivals];
  // They agree only by chance, as in `04/04/2020`.
  if (readings.some(({ shape }) => shape !== first.shape)) request.pinned += 'YMD';
  const others = readings.filter((parts) => !isSameDate(parts, first));
  return others.length ? ambiguous([first, ...new Map(others.map((parts) => [parts.shape, parts])).values()]) : first;
}

export function dateParts(labelling: Labelling, context: Context): DateParts | Refusal {
  const fitting = SHAPES[labelling.slots.length].filter((shape) => fits(shape, labelling));
  if (!fitting.length || isBare(labelling, context)) return NOT_A_DATE;
  if (endsInYearOrTime(labelling, context))
    return new Refusal('ambiguous-number', 'has a year or a time: write AD or a colon');
  const shapes = narrow(fitting, labelling, context);
  const { order } = context.request.settings;
  if (!shapes.length) return order ? new Refusal('invalid-date', `is no date in the order ${order}`) : NOT_A_DATE;

  const result = chooseAmong(shapes, fitting, labelling, context);
  if (isParts(result) || result.code.startsWith('ambiguous'))
    result.evidence = context.request.evidenceOf?.(fitting, labelling, context);
  return result;
}
