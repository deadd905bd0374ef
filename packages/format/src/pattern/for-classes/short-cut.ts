// The commonest patterns, such as `d MMM uuuu` and `yyyy-MM-dd HH:mm:ss`, run as layouts, which is several times as fast
// as the engine. They give a result only where the engine would give the same one, and leave every error to it.
import { DATE, TIME, tryParsing, type Holder } from '@t/core/internal';
import { asLayout, dateFields, piecesOf, printFields, timeFields, type Layout } from '../../layout/layout.js';
import * as parts from '../../layout/parts.js';
import { timeIn } from '../../layout/read-time.js';
import { readBy } from '../../layout/read.js';
import { STRICT, type Resolution } from '../resolve/state.js';

const PARTS: Record<string, Layout> = {
  uuuu: parts.year,
  yyyy: parts.year,
  M: parts.month,
  MM: parts.paddedMonth,
  MMM: parts.shortMonth,
  MMMM: parts.longMonth,
  d: parts.day,
  dd: parts.paddedDay,
  H: parts.hour,
  HH: parts.paddedHour,
  mm: parts.minute,
  ss: parts.second,
  SSS: /* @__PURE__ */ parts.fraction(3),
};

/** 0001-01-01. */
const START_OF_ERA = -719_162;

/** A field and the literal text after it. */
const STEP = /(uuuu|yyyy|M{1,4}|dd?|HH?|mm|ss|SSS)((?:[^A-Za-z\d'[\]{}#]|'[^'\d]+'(?!'))*)/gy;
/** The letters in the order of their fields. `y` counts as `u`. */
const LETTERS = 'uMdHmsS';
/** The letters of a whole date, a time without holes, or both. */
const COMPLETE = /^(uMd)?(H|Hm|Hms|HmsS)?$/;
const VARYING_WIDTH = ['uuuu', 'yyyy', 'M', 'd', 'H'];

export interface ShortCut {
  readonly layout: Layout;
  /** The bits of `parts.ts` that a value needs. */
  readonly needs: number;
  readonly canRead: boolean;
  readonly hasYearOfEra: boolean;
}

/** Takes a valid pattern. */
export function shortCutOf(pattern: string): ShortCut | undefined {
  const steps = [...pattern.matchAll(STEP)];
  const used = steps.map(([, run]) => run[0].replace('y', 'u'));
  const letters = [...LETTERS].filter((letter) => used.includes(letter)).join('');
  if (!pattern || steps.map(([all]) => all).join('') !== pattern || letters.length < steps.length) return undefined;
  const pieces = steps.flatMap(([, run, after]) => [...piecesOf(PARTS[run]), after.replaceAll("'", '')]);
  // A layout reads more than a pattern: a name in any case, and a number of varying width right after another.
  const readsAlike = steps.every(
    ([, run], i) => !run.startsWith('MMM') && !(VARYING_WIDTH.includes(run) && steps[i - 1]?.[2] === ''),
  );
  return {
    layout: asLayout(pieces.filter(Boolean)),
    needs: (/[uMd]/.test(letters) ? DATE : 0) | (/[HmsS]/.test(letters) ? TIME : 0),
    canRead: COMPLETE.test(letters) && readsAlike,
    hasYearOfEra: steps.some(([, run]) => run === 'yyyy'),
  };
}

export function printShortly({ layout, needs }: ShortCut, value: Holder, locale: string): string | undefined {
  if ((value._parts & needs) !== needs) return undefined;
  const date = needs & DATE ? value._date! : 0;
  // Before year 1, `yyyy` counts backwards.
  if (date < START_OF_ERA) return undefined;
  const fields = dateFields(date);
  return printFields(layout, needs & TIME ? timeFields(value._time!, fields) : fields, locale);
}

/** Reads a whole text straight into the date and the time of `found`. */
export function readShortly(
  { layout, needs, canRead, hasYearOfEra }: ShortCut,
  found: Resolution,
  text: string,
): boolean {
  if (!canRead || (hasYearOfEra && found.style === STRICT)) return false;
  const reading = tryParsing(() => readBy(layout, text, undefined, (all) => all));
  if (!reading || (reading.year ?? 1) < 1) return false;
  found.date = reading.date;
  if (needs & TIME) found.time = timeIn(reading);
  return true;
}
