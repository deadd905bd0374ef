// What the rows of a column prove about the column.
import type { Order, ReadOptions, Settings } from './options.js';
import { read } from './read.js';
import type { Reading } from './reading.js';
import { Refusal } from './refusal.js';
import { namesIn } from './vocabulary.js';

const isSingle = (mask: bigint): boolean => mask > 0n && (mask & (mask - 1n)) === 0n;

function inferOrder(readings: Reading[]): Order | undefined {
  const proofs = readings.filter(({ provenOrder }) => provenOrder);
  const order = proofs[0]?.provenOrder;
  if (proofs.some(({ provenOrder }) => provenOrder !== order)) return undefined;
  // Dots mean day first, so rows with slashes cannot prove another order for them.
  return order !== 'DMY' && readings.some(({ isDotted }) => isDotted) && !proofs.some(({ isDotted }) => isDotted)
    ? undefined
    : order;
}

/** Sets of languages, best first. `rows` has each row's languages, and `contests` the rival sets of each contested row. */
function inferLanguages(rows: bigint[], contests: bigint[][]): bigint[] {
  const settles = (mask: bigint): boolean =>
    contests.every((rivals) => rivals.filter((rival) => rival & mask).length === 1);
  const common = [...rows, ...contests.map((rivals) => rivals.reduce((all, rival) => all | rival))].reduce(
    (shared, row) => shared & row,
    -1n,
  );
  if (rows.length && (isSingle(common) || (common && contests.length)) && settles(common)) return [common];
  // A column of several languages needs them only to settle a contest. Those not proven follow, so that no row is lost.
  const proven = rows.filter(isSingle).reduce((all, row) => all | row, 0n);
  if (!contests.length || !settles(proven)) return [];
  return [proven, rows.filter((row) => !(row & proven)).reduce((all, row) => all | row, 0n)];
}

export function infer(texts: Iterable<string>, settings: Settings): ReadOptions {
  const readings = new Map<string, Reading>();
  const contests = new Map<string, bigint[]>();
  let needsOrder = false;
  for (const text of texts) {
    const result = read(text, settings);
    // Rows that show the same thing count once, so a column of any length takes little memory.
    if (!(result instanceof Refusal))
      readings.set(`${result.languages} ${result.provenOrder} ${result.isDotted}`, result);
    else if (result.rivals) contests.set(`${result.rivals}`, result.rivals);
    needsOrder ||=
      result instanceof Refusal ? result.code === 'ambiguous-order' : !!(result.provenOrder || result.isDotted);
  }

  const rows = [...readings.values()];
  const order = settings.order ? undefined : inferOrder(rows);
  const masks = settings.languages.tags.length
    ? []
    : inferLanguages(
        rows.flatMap(({ languages }) => languages ?? []),
        [...contests.values()],
      );
  const locales = masks.flatMap((mask) => namesIn(settings.languages.vocabulary(), mask));
  // A language proves no order, so it must not bring its own.
  const withLocales = locales.length ? { locales, ...(needsOrder && !settings.order && { order: null }) } : {};
  return { ...withLocales, ...(order && { order }) };
}
