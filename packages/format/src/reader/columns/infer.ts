// What the rows of a column prove about the column. One mistyped row may take a proof away, so that other rows are
// refused, but it never gives them other dates.
import { checkProtocol, wrongType } from '@t/core/internal';
import { inferLanguages, LanguageTally } from './infer-languages.js';
import type { Order, ReadOptions, Settings } from '../options.js';
import { read } from '../read-text.js';
import type { Evidence } from '../result.js';

/** A text is read day first if it has dots, and with a two-digit year last. It takes this many different rows to overturn either. */
const ROWS_TO_OVERTURN = 2;

/** Rows that show the same thing, and up to `ROWS_TO_OVERTURN` of their texts. */
interface Group extends Evidence {
  readonly texts: Set<string>;
}

const isOnly = (order: Order, { orders }: Evidence): boolean => orders?.length === 1 && orders[0] === order;
/** What a row proves if the year is last. */
const proofOf = ({ orders = [] }: Evidence): Order | undefined =>
  orders.includes('DMY') === orders.includes('MDY') ? undefined : orders.find((order) => order !== 'YMD');
const rowsIn = (groups: readonly Group[]): number => groups.reduce((count, { texts }) => count + texts.size, 0);

function inferOrder(groups: readonly Group[]): ReadOptions {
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
function provesMonthYear(evidence: readonly Evidence[]): boolean {
  const pairs = evidence.flatMap(({ pair }) => pair ?? []);
  const provenForms = pairs.filter(({ number }) => number === 'year').map(({ form }) => form);
  return pairs.length > 0 && pairs.every(({ form, number }) => number !== 'day' && provenForms.includes(form));
}

export function infer(
  texts: Iterable<string>,
  options: ReadOptions | undefined,
  settingsFor: (options?: ReadOptions) => Settings,
): ReadOptions {
  if (typeof texts === 'string') wrongType('many texts', texts);
  checkProtocol(texts, Symbol.iterator, 'many texts');
  const settings = settingsFor(options);
  // Rows that show the same thing count once, so a column of any length takes little memory.
  const groups = new Map<string, Group>();
  const tally = new LanguageTally();
  for (const text of texts) {
    const result = read(text, settings, true);
    tally.add(text, result);
    if (!result.evidence) continue;
    const key = JSON.stringify(result.evidence);
    const group = groups.get(key) ?? { ...result.evidence, texts: new Set() };
    // Only the date counts, so that one slip copied to rows with different times is one row.
    if (group.texts.size < ROWS_TO_OVERTURN) group.texts.add(text.replace(/\d+:\d+\S*/g, '').trim());
    groups.set(key, group);
  }

  const evidence = [...groups.values()];
  const withOrders = evidence.filter(({ orders }) => orders);
  const settingsWith = (locales: string[]): Settings => settingsFor({ ...options, locales });
  const locales = settings.languages.tags.length ? [] : inferLanguages(tally, settings, settingsWith);
  const mayHaveYears = settings.monthYear === undefined && settings.year === undefined;
  return {
    ...(locales.length > 0 && { locales }),
    // A language proves no order, so it must not bring its own.
    ...(locales.length > 0 && evidence.length > 0 && !settings.order && { order: null }),
    ...(!settings.order && inferOrder(withOrders)),
    ...(mayHaveYears && provesMonthYear(evidence) && { monthYear: true }),
  };
}
