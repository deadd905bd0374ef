// What the numbers of one text show of its column.
import { canOnlyBeYear, isDotted, isParts, isSurelyYear } from '../numbers/orders.js';
import { partsOf, type Context } from '../numbers/parts.js';
import type { Order } from '../options.js';
import type { Evidence } from '../result.js';
import type { Labelling } from '../words/labelling.js';

/** A weekday is left out of this, since a wrong one fits another order one time in seven. */
export function evidenceOf(fitting: string[], labelling: Labelling, context: Context): Evidence | undefined {
  const { slots, month, weekday } = labelling;
  if (slots.length < 2 || isSurelyYear(slots[0]) || (month && slots.length === 3 && fitting.length < 2))
    return undefined;
  const valid = fitting.filter((shape) =>
    isParts(partsOf(shape, { ...labelling, weekday: undefined }, context.request)),
  );
  if (slots.length === 3) {
    // A name leaves open only whether the year is first.
    const orders = valid.flatMap((shape) => (month && shape !== 'YMD' ? ['DMY', 'MDY'] : shape));
    return { orders: orders as Order[], isDotted: isDotted(slots) };
  }
  const { year, monthYear } = context.request.settings;
  if (!month && !monthYear && (year !== undefined || monthYear === false))
    return {
      orders: valid.flatMap((shape) => (shape.includes('D') ? (`${shape}Y` as Order) : [])),
      isDotted: isDotted(slots),
    };
  if (weekday || context.hasTime || isSurelyYear(slots[1]) || (month && slots[0].digits)) return undefined;
  const form = `${month ? 'name' : 'number'}${slots[1].gap}`;
  if (!valid.includes('MY')) return { pair: { form, number: 'day' } };
  return { pair: { form, number: canOnlyBeYear(slots[1]) ? 'year' : 'either' } };
}
