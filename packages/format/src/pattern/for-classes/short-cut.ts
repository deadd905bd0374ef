// A short cut for the commonest patterns, such as `d MMM uuuu` and `yyyy-MM-dd HH:mm:ss`, several times as fast as the
// engine. It gives a result only where the engine would give the same one, and leaves every doubt and every error to it.
import {
  civilOf,
  DATE,
  dateExists,
  digitAt,
  epochDayOf,
  monthOfYearRule,
  NANOS_PER_MILLI,
  TIME,
  timeOf,
  type Holder,
} from '@t/core/internal';
import { cachedNames, FULL, perLocale, SHORT } from '../../names/field-names.js';
import type { Parsing } from '../element.js';
import { choices, choose, entriesOf, type Choice } from '../elements/text.js';
import { STRICT } from '../resolve/state.js';

/** The letters that the short cut takes, in the order of their fields. `y` counts as `u`. */
const LETTERS = 'uMdHmsS';
const YEAR = 0;
const MONTH = 1;

/** A field and the literal text after it. */
const STEP = /(uuuu|yyyy|M{1,4}|dd?|HH?|mm?|ss?|SSS)((?:[^A-Za-z'[\]{}#]|'[^']+'(?!'))*)/gy;

/** The letters of a whole date, a time without holes, or both. */
const COMPLETE = /^(uMd)?(H|Hm|Hms|HmsS)?$/;

interface MonthNames {
  readonly byValue: readonly string[];
  readonly options: readonly Choice<number>[];
}

interface Step {
  /** The place in `LETTERS`. */
  readonly field: number;
  readonly width: number;
  readonly names: ((locale: string) => MonthNames) | undefined;
  readonly after: string;
}

export interface ShortCut {
  readonly steps: readonly Step[];
  /** The bits of `parts.ts` that a value needs. */
  readonly needs: number;
  readonly isComplete: boolean;
  readonly hasYearOfEra: boolean;
}

const monthNames = (style: number): Step['names'] =>
  perLocale(`ShortCut${style}`, (locale) => {
    const byValue = cachedNames(monthOfYearRule.label, style)(locale);
    return { byValue, options: choices(entriesOf(byValue)) };
  });

/** Takes a valid pattern. */
export function shortCutOf(pattern: string): ShortCut | undefined {
  const matches = [...pattern.matchAll(STEP)];
  const steps = matches.map(([, run, after]): Step => ({
    field: LETTERS.indexOf(run[0].replace('y', 'u')),
    width: run.length,
    names: run.startsWith('MMM') ? monthNames(run.length > 3 ? FULL : SHORT) : undefined,
    after: after.replaceAll("'", ''),
  }));
  const letters = [...LETTERS].filter((_, field) => steps.some((step) => step.field === field)).join('');
  if (!pattern || matches.map(([all]) => all).join('') !== pattern || letters.length < steps.length) return undefined;
  return {
    steps,
    needs: (/[uMd]/.test(letters) ? DATE : 0) | (/[HmsS]/.test(letters) ? TIME : 0),
    isComplete: COMPLETE.test(letters),
    hasYearOfEra: matches.some(([, run]) => run === 'yyyy'),
  };
}

export function printShortly({ steps, needs }: ShortCut, value: Holder, locale: string): string | undefined {
  if ((value._parts & needs) !== needs) return undefined;
  const { year, month, day } = civilOf(needs & DATE ? value._date! : 0);
  if (year < 1 || year > 9999) return undefined;
  const millis = needs & TIME ? (value._time! / NANOS_PER_MILLI) | 0 : 0;
  const seconds = (millis / 1000) | 0;
  const fields = [year, month, day, (seconds / 3600) | 0, ((seconds / 60) | 0) % 60, seconds % 60, millis % 1000];
  let text = '';
  for (const { field, width, names, after } of steps) {
    let shown = names ? names(locale).byValue[month] : `${fields[field]}`;
    while (!names && shown.length < width) shown = `0${shown}`;
    text += after ? shown + after : shown;
  }
  return text;
}

/** Reads a whole text straight into the date and the time of `context.found`. */
export function readShortly(shortCut: ShortCut, context: Parsing, text: string): boolean {
  const { steps, needs, isComplete, hasYearOfEra } = shortCut;
  const { found } = context;
  if (!isComplete || (hasYearOfEra && found.style === STRICT)) return false;
  const fields = [1, 1, 1, 0, 0, 0, 0];
  let at = 0;
  for (const { field, width, names, after } of steps) {
    if (at === text.length) return false;
    if (names) {
      const chosen = choose(context, text, at, names(context.locale).options);
      if (!chosen) return false;
      fields[MONTH] = chosen.value;
      at = chosen.end;
    } else {
      // A year and a single letter take every digit that they find. One too many sends the text to the engine.
      const most = Math.max(width, 2);
      const last = Math.min(text.length, field === YEAR || width === 1 ? at + most + 1 : at + most);
      const start = at;
      let value = 0;
      for (; at < last; at++) {
        const digit = digitAt(text, at);
        if (digit > 9) break;
        value = value * 10 + digit;
      }
      if (at - start < width || at - start > most) return false;
      fields[field] = value;
    }
    for (let i = 0; i < after.length; i++) if (text[at++] !== after[i]) return false;
  }
  const [year, month, day, hour, minute, second, milli] = fields;
  if (at < text.length || !year || !dateExists(year, month, day) || hour > 23 || minute > 59 || second > 59)
    return false;
  if (needs & DATE) found.date = epochDayOf(year, month, day);
  if (needs & TIME) found.time = timeOf(hour, minute, second, milli * NANOS_PER_MILLI);
  return true;
}
