// Finds the options that a column proves, and says so.
import type { DateReader } from '@t/format';
import { createDateReader, inferOptions, type ReadOptions } from '@t/format/all-locales';
import { refusalOf } from './cell-reader.js';
import { MAX_LINE_LENGTH } from './lines.js';

export const INFERENCE_ROWS = 10_000;

/** A date that does not start with a full year. */
const HAS_OPEN_ORDER = /^\D*\d\d?\D+\d\d?\D/;
const IS_NUMBER = /^\d+$/;
const WORDS = /[^ -@]+/g;
const MINUTES_AND_SECONDS = /:\d[\d:.]*/;
/** Fewer different dates and hours may not show which number runs through the days. */
const DATES_TO_JUDGE = 100;

export interface Inference {
  /** To try in turn. */
  readonly readers: DateReader[];
  readonly notes: string[];
  /** Whether more rows might settle what these do not. */
  isOpen(): boolean;
}

/** For each column, the texts of the rows that come next. */
export type Batches = AsyncIterable<readonly (readonly string[])[]>;

const withoutMinutes = (text: string): string => text.replace(MINUTES_AND_SECONDS, '');

/** Two texts that can only be read in different orders. */
function contradiction(texts: readonly string[], options: ReadOptions): string[] {
  const sizesOf = (text: string): string =>
    text.replace(/\d+/g, (digits) => `${[12, 28, 31].findIndex((most) => +digits <= most)}`);
  const unlike = new Map<string, string>();
  for (const text of texts.filter((each) => HAS_OPEN_ORDER.test(each))) {
    const sizes = sizesOf(withoutMinutes(text).replace(WORDS, 'a'));
    if (!unlike.has(sizes)) unlike.set(sizes, text);
  }
  const examples = new Map<string, string>();
  for (const text of unlike.values()) {
    const { order } = inferOptions([text], options);
    if (order && !examples.has(order)) examples.set(order, `'${text}' is ${order}`);
    if (examples.size > 1) return [`rows disagree: ${[...examples.values()].join(' and ')} (--order holds all to one)`];
  }
  return [];
}

/** Whether some rows would be other dates with the year first, and no row would be none. */
function alsoReadsYearFirst(texts: readonly string[], reader: DateReader, options: ReadOptions): boolean {
  const yearFirst = createDateReader({ ...options, order: 'YMD' });
  let differs = false;
  for (const text of texts.filter((each) => !IS_NUMBER.test(each))) {
    const date = reader.tryReadDate(text);
    if (!date) continue;
    const other = yearFirst.tryReadDate(text);
    if (!other || text.includes(`${date.getYear()}`)) return false;
    differs ||= !date.equals(other);
  }
  return differs;
}

function isUnsettled(text: string, reader: DateReader): boolean {
  const { code = '', message = '' } = refusalOf(text, reader) ?? {};
  return code.startsWith('ambiguous') || message.includes('set offsets');
}

function inferFrom(texts: readonly string[], options: ReadOptions): Inference {
  const { locales, order, ...proven } = inferOptions(texts, options);
  const anyLanguage = { ...options, ...proven, ...(order && { order }) };
  const choices = locales
    ? [{ ...anyLanguage, locales, order: anyLanguage.order ?? null }, anyLanguage]
    : [anyLanguage];
  const flags = [
    order && `--order ${order}`,
    proven.monthYear && '--month-year',
    proven.numbers && `--numbers ${proven.numbers}`,
    proven.offsets && '--offsets',
    locales && `--locales ${locales}`,
  ].filter(Boolean);
  const readers = choices.map(createDateReader);
  const [reader] = readers;
  const isOrderGiven = !!(options.order ?? options.locales);
  const mayBeYearFirst = !isOrderGiven && order !== 'YMD' && alsoReadsYearFirst(texts, reader, choices[0]);
  const rival = order && mayBeYearFirst ? '; the rows also read year first, with --order YMD' : '';
  return {
    readers,
    notes: [
      ...(flags.length ? [`inferred ${flags.join(' ')} (--no-infer turns this off)${rival}`] : []),
      ...(anyLanguage.order ? [] : contradiction(texts, options)),
    ],
    isOpen: () =>
      !texts.length ||
      (mayBeYearFirst && new Set(texts.map(withoutMinutes)).size < DATES_TO_JUDGE) ||
      [...new Set(texts)].some((text) => isUnsettled(text, reader)),
  };
}

/** Takes the different dates of a column, until they settle it. */
class FurtherLook {
  isDone: boolean;
  private readonly dates = new Map<string, string>();
  private judged = 0;

  constructor(
    private readonly sample: readonly string[],
    private readonly options: ReadOptions,
    public inference: Inference,
  ) {
    this.isDone = !inference.isOpen();
  }

  add(texts: readonly string[]): void {
    for (const text of texts) {
      if (this.isDone || !text || text.length >= MAX_LINE_LENGTH) continue;
      const date = withoutMinutes(text);
      if (this.dates.has(date)) continue;
      // A copy lets go of the chunk that the text was cut from.
      this.dates.set(...structuredClone<[string, string]>([date, text]));
      if (this.dates.size === INFERENCE_ROWS) return this.finish();
    }
    if (this.dates.size >= 2 * this.judged) this.judge();
  }

  finish(): void {
    this.judge();
    this.isDone = true;
  }

  private judge(): void {
    if (this.isDone || this.dates.size === this.judged) return;
    this.judged = this.dates.size;
    this.inference = inferFrom([...this.sample, ...this.dates.values()], this.options);
    this.isDone = !this.inference.isOpen();
  }
}

/**
 * `samples` are the first texts of each column. In sorted data they may all be of one day, so where they leave a doubt and
 * there is more, `reread` goes through the file.
 */
export async function inferColumns(
  samples: readonly (readonly string[])[],
  options: ReadOptions,
  reread: (() => Batches) | undefined,
): Promise<Inference[]> {
  const filled = samples.map((texts) => texts.filter(Boolean));
  if (!reread) return filled.map((texts) => inferFrom(texts, options));
  const looks = filled.map((texts) => new FurtherLook(texts, options, inferFrom(texts, options)));
  const isDone = (): boolean => looks.every((look) => look.isDone);
  for await (const batch of isDone() ? [] : reread()) {
    looks.forEach((look, i) => look.add(batch[i]));
    if (isDone()) break;
  }
  for (const look of looks) look.finish();
  return looks.map(({ inference }) => inference);
}
