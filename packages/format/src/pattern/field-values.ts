import type { Long } from '@t/core/internal';
import type { Rule } from './element.js';

interface Entry {
  readonly rule: Rule;
  /** Undefined once the field is taken out. */
  value: Long | undefined;
  readonly earlier: Entry | undefined;
}

/** Parsed fields by their rules. A text has only a few, and for so few a chain is several times as fast as a `Map`. */
export class FieldValues {
  size = 0;
  private last: Entry | undefined;

  private find(rule: Rule): Entry | undefined {
    let entry = this.last;
    while (entry && entry.rule !== rule) entry = entry.earlier;
    return entry;
  }

  get(rule: Rule): Long | undefined {
    return this.find(rule)?.value;
  }

  has(rule: Rule): boolean {
    return this.get(rule) !== undefined;
  }

  delete(rule: Rule): void {
    this.set(rule, undefined);
  }

  set(rule: Rule, value: Long | undefined): void {
    const entry = this.find(rule) ?? (this.last = { rule, value: undefined, earlier: this.last });
    this.size += +(entry.value === undefined) - +(value === undefined);
    entry.value = value;
  }

  /** A copy, in the order of reading. */
  entries(): [rule: Rule, value: Long][] {
    const all: [Rule, Long][] = [];
    for (let entry = this.last; entry; entry = entry.earlier)
      if (entry.value !== undefined) all.unshift([entry.rule, entry.value]);
    return all;
  }
}

export function fieldValuesOf(entries: [Rule, Long][]): FieldValues {
  const values = new FieldValues();
  for (const [rule, value] of entries) values.set(rule, value);
  return values;
}
