// `--print-pattern`: the pattern that reads every date of a column.
import { DateTimeException } from '@t/core';
import { inferOptions, inferPattern, type InferredPattern, type ReadOptions } from '@t/format/all-locales';
import type { Job } from './arguments.js';
import { withFlags } from './cell-reader.js';
import type { Batches } from './inference.js';
import { SOME_FAILED, type Output } from './output.js';

/** So many different texts are held at a time. */
const MAX_HELD = 50_000;

/** Goes through a column of any length, keeping one text of each form for the pattern to fit. */
class PatternSearch {
  private found: InferredPattern | undefined;
  private failure: string | undefined;
  private held = new Set<string>();
  private readonly forms = new Map<string, string>();

  constructor(private options: ReadOptions) {}

  add(texts: readonly string[]): void {
    if (this.failure) return;
    for (const text of texts) if (text) this.held.add(text);
    if (this.held.size >= MAX_HELD) this.search();
  }

  /** The pattern, or why there is none. */
  finish(): InferredPattern | string {
    if (this.held.size) this.search();
    return this.failure ?? this.found ?? 'there is no date to take a pattern from';
  }

  private search(): void {
    const texts = [...this.forms.values(), ...this.held];
    this.held = new Set();
    try {
      this.found = inferPattern(texts, this.options);
    } catch (error) {
      if (!(error instanceof DateTimeException)) throw error;
      this.failure = withFlags(error.message);
      return;
    }
    // Later texts may lack the row that settled these. The forms keep their languages.
    const proven = inferOptions(texts, this.options);
    this.options = {
      ...this.options,
      ...proven,
      locales: this.options.locales,
      order: proven.order ?? this.options.order,
    };
    for (const text of texts) {
      // A leading zero rules out a field that is padded with a space.
      const form = text.replace(/\b0\d\b|\d/g, (digits) => (digits.length > 1 ? '01' : '1'));
      if (!this.forms.has(form)) this.forms.set(...structuredClone<[string, string]>([form, text]));
    }
  }
}

/** `wheres` start the messages about each column. A column without a pattern leaves an empty line. */
export async function printPatterns(
  batches: Batches,
  wheres: readonly string[],
  job: Job,
  output: Output,
): Promise<void> {
  const searches = wheres.map(() => new PatternSearch(job.options));
  for await (const batch of batches) searches.forEach((search, i) => search.add(batch[i]));
  for (const [i, search] of searches.entries()) {
    const found = search.finish();
    const isFound = typeof found !== 'string';
    if (!isFound) output.fail(SOME_FAILED, wheres[i] + found);
    else if (found.locale !== 'en' && !job.isJson && /MMM|LLL|[EaBGw]/.test(found.pattern.replace(/'.*?'/g, '')))
      output.say(`${wheres[i]}the pattern's locale is ${found.locale}`);
    const line = isFound ? found.pattern : '';
    await output.write(`${job.isJson ? JSON.stringify(isFound ? found : { error: found }) : line}\n`);
  }
}
