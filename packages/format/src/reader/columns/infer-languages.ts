// The languages that the rows of a column prove.
import type { Settings } from '../options.js';
import { read } from '../read-text.js';
import type { Reading } from '../result.js';
import { Refusal } from '../refusal.js';
import { namesIn, unionOf } from '../words/vocabulary.js';
import { Kind, wordKey } from '../words/kinds.js';

/** More than a column has ways to word a date. It bounds the memory for one that holds anything else. */
const MAX_WORDINGS = 5000;

export class LanguageTally {
  /** For each set of best languages, how many rows have it, and one of them. */
  readonly rows: Map<bigint, { count: number; text: string }> = new Map();
  /** The rival sets of languages of each contested row. */
  readonly contests: Map<string, bigint[]> = new Map();
  /** One text that was read for each wording. */
  readonly samples: Map<string, string> = new Map();

  add(text: string, result: Reading | Refusal): void {
    if (result instanceof Refusal) {
      if (result.rivals) this.contests.set(`${result.rivals}`, result.rivals);
      return;
    }
    const { languages } = result;
    if (languages !== undefined) this.rows.set(languages, { count: (this.rows.get(languages)?.count ?? 0) + 1, text });
    if (/\p{L}{2}/u.test(text) && this.samples.size < MAX_WORDINGS)
      this.samples.set(text.replace(/\p{Nd}+/gu, ''), text);
  }
}

const isSingle = (mask: bigint): boolean => mask > 0n && (mask & (mask - 1n)) === 0n;

/** Sets of languages, best first. */
function provenSets(rows: bigint[], contests: bigint[][]): bigint[] {
  const settles = (mask: bigint): boolean =>
    contests.every((rivals) => rivals.filter((rival) => rival & mask).length === 1);
  const common = [...rows, ...contests.map(unionOf)].reduce((shared, row) => shared & row, -1n);
  if (rows.length && (isSingle(common) || (common && contests.length)) && settles(common)) return [common];
  // A column of several languages needs them only to settle a contest. Those not proven follow, so that no row is lost.
  const proven = unionOf(rows.filter(isSingle));
  if (!contests.length || !settles(proven)) return [];
  const contesting = unionOf(contests.flat());
  return [proven & contesting, proven & ~contesting, unionOf(rows.filter((row) => !(row & proven)))];
}

function isOneLetterApart(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [restOfA, restOfB] = [a.slice(same + 1), b.slice(same + 1)];
  return restOfA === restOfB || restOfA === b.slice(same) || a.slice(same) === restOfB;
}

/** Whether only one row rules some languages out, by a name that may be a slip for theirs: the Polish `sie` for the Croatian `sij`. */
function restsOnOneLetter(ruledOut: bigint, rows: LanguageTally['rows'], { languages }: Settings): boolean {
  const proofs = [...rows].flatMap(([mask, row]) => (mask & ruledOut ? [] : row));
  if (proofs.length !== 1 || proofs[0].count > 1) return false;
  const words = wordKey(proofs[0].text).split(' ');
  return [...languages.vocabulary().whole(false)].some(
    ([key, meanings]) =>
      meanings.some((meaning) => meaning.kind === Kind.Month && meaning.languages & ruledOut) &&
      words.some((word) => word.length > 2 && isOneLetterApart(word, key)),
  );
}

export function inferLanguages(
  { rows, contests, samples }: LanguageTally,
  settings: Settings,
  settingsWith: (locales: string[]) => Settings,
): string[] {
  const sets = provenSets([...rows.keys()], [...contests.values()]);
  const locales = sets.flatMap((mask) => namesIn(settings.languages.vocabulary(), mask));
  if (!locales.length) return [];
  const losers = [...contests.values()].flat().filter((rival) => !(rival & sets[0]));
  if (losers.some((loser) => restsOnOneLetter(loser, rows, settings))) return [];
  // A mistyped name may be a word of some rare language, in which another row's name is another month.
  const proposed = { ...settingsWith(locales), order: settings.order };
  const changesRow = (text: string): boolean => {
    const [before, after] = [read(text, settings), read(text, proposed)];
    return 'value' in before && 'value' in after && !before.value.equals(after.value);
  };
  return [...samples.values()].some(changesRow) ? [] : locales;
}
