// The order of the numbers that the rows of a column prove.
import type { Order, ReadOptions } from '../options.js';
import type { Evidence } from '../result.js';

/** A text is read day first if it has dots, and with a two-digit year last. It takes this many different rows to overturn either. */
export const ROWS_TO_OVERTURN = 2;

/** Rows that show the same thing, and up to `ROWS_TO_OVERTURN` of their texts. */
export interface Group extends Evidence {
  readonly texts: Set<string>;
}

const isOnly = (order: Order, { orders }: Evidence): boolean => orders?.length === 1 && orders[0] === order;
/** What a row proves if the year is last. */
const proofOf = ({ orders = [] }: Evidence): Order | undefined =>
  orders.includes('DMY') === orders.includes('MDY') ? undefined : orders.find((order) => order !== 'YMD');
const rowsIn = (groups: readonly Group[]): number => groups.reduce((count, { texts }) => count + texts.size, 0);

export function inferOrder(groups: readonly Group[]): ReadOptions {
  const yearFirst = groups.filter((group) => isOnly('YMD', group));
  const others = groups.filter((group) => !yearFirst.includes(group));
  const allowYearFirst = others.filter(({ orders }) => orders!.includes('YMD'));
  if (yearFirst.length && !others.length) return { order: 'YMD' };
  if (rowsIn(yearFirst) >= ROWS_TO_OVERTURN && allowYearFirst.length === others.length) return { order: 'YMD' };

  const [order, contrary] = new Set(others.flatMap((group) => proofOf(group) ?? []));
  const dotted = others.filter(({ isDotted }) => isDotted);
  const dottedMonthFirst = rowsIn(dotted.filter((group) => proofOf(group) === 'MDY'));
  const leansOnDots = dotted.some((group) => !proofOf(group));
  // Rows with slashes cannot prove another order for those with dots.
  const isAgainstDots = order === 'MDY' && leansOnDots && dottedMonthFirst < ROWS_TO_OVERTURN;
  if (order && !contrary && !yearFirst.length && !isAgainstDots) return { order };

  const rivalOrders: Order[] = [];
  if (dottedMonthFirst && leansOnDots) rivalOrders.push('MDY');
  if (yearFirst.length && allowYearFirst.length) rivalOrders.push('YMD');
  return rivalOrders.length ? { rivalOrders } : {};
}

/** `Aug-62` proves that `Apr-05` is a month of a year, unless `Apr-5` stands beside them. It proves nothing of `Apr 05`. */
export function provesMonthYear(evidence: readonly Evidence[]): boolean {
  const pairs = evidence.flatMap(({ pair }) => pair ?? []);
  const provenForms = pairs.filter(({ number }) => number === 'year').map(({ form }) => form);
  return pairs.length > 0 && pairs.every(({ form, number }) => number !== 'day' && provenForms.includes(form));
}
