import type { Long } from '@t/core';
import type { Rule } from '../element.js';

interface Entry {
  readonly rule: Rule;
  value: Long;
  earlier: Entry | undefined;
}

/** Parsed fields by their rules. A text has only a few, and for so few a chain is faster than a `Map`. */
export class FieldValues {
  declare last: Entry | undefined;

  /** Fields are only added while a text is read, so an optional section can share the chain that comes before it. */
  constructor(last?: Entry) {
    this.last = last;
  }

  private find(rule: Rule): Entry | undefined {
    let entry = this.last;
    while (entry && entry.rule !== rule) entry = entry.earlier;
    return entry;
  }

  get(rule: Rule): Long | undefined {
    return this.find(rule)?.value;
  }

  has(rule: Rule): boolean {
    return !!this.find(rule);
  }

  isEmpty(): boolean {
    return !this.last;
  }

  some(test: (rule: Rule) => boolean): boolean {
    let entry = this.last;
    while (entry && !test(entry.rule)) entry = entry.earlier;
    return !!entry;
  }

  set(rule: Rule, value: Long): void {
    const entry = this.find(rule);
    if (entry) entry.value = value;
    else this.last = { rule, value, earlier: this.last };
  }

  /** Removes a field, and returns its value if it was there. */
  take(rule: Rule): Long | undefined {
    for (let entry = this.last, later; entry; later = entry, entry = entry.earlier) {
      if (entry.rule !== rule) continue;
      if (later) later.earlier = entry.earlier;
      else this.last = entry.earlier;
      return entry.value;
    }
  }

  /** A copy, in the order of reading. */
  entries(): [rule: Rule, value: Long][] {
    const all: [Rule, Long][] = [];
    for (let entry = this.last; entry; entry = entry.earlier) all.unshift([entry.rule, entry.value]);
    return all;
  }
}

export function fieldValuesOf(entries: [Rule, Long][]): FieldValues {
  const values = new FieldValues();
  for (const [rule, value] of entries) values.set(rule, value);
  return values;
}
