// Remembers the shapes of the texts that the search has read, and reads others of those shapes without it. A shape gives a
// value only where the search would give the same one, and leaves every doubt and every error to it.
import { isSame, type Request, type Settings } from './options.js';
import { ROLES, templateOf, type Plan } from './plan.js';
import { attempt, Refusal } from './refusal.js';
import type { Reading, Value } from './result.js';

/** Of any text that the reader takes. */
export const MAX_LENGTH = 256;
/** These bound the memory, and the time that a text takes which fits none. */
const MAX_SHAPES = 4000;
const MAX_SHAPES_ALIKE = 64;

/** The digits of one role, and the numbers there that the search treats as it did the sample's. */
interface Field {
  readonly role: number;
  readonly start: number;
  readonly end: number;
  readonly least: number;
  readonly most: number;
}

interface Shape {
  /** What `load` made of the text that it was learned from. */
  readonly codes: Uint16Array;
  readonly settings: Settings;
  readonly plan: Plan;
  readonly fields: readonly Field[];
  /** Those of the text that it last fitted, by their roles. */
  readonly numbers: (number | undefined)[];
}

/** By their hash, the latest first. */
const shapes = new Map<number, Shape[]>();
let count = 0;

/** The text in hand, with 0 to 9 for the digits and more for any other character. Engines read this faster than a string. */
const loaded = /* @__PURE__ */ new Uint16Array(MAX_LENGTH);
const ZERO = 0x30;

/** Returns a hash that texts share if they differ only in their digits. It has 30 bits, which engines keep in an integer. */
function load(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) {
    const code = (loaded[at] = text.charCodeAt(at) ^ ZERO);
    hash = (Math.imul(hash, 31) + Math.max(code, 9)) & 0x3fffffff;
  }
  return hash;
}

/** The search tells numbers apart only by what else they could be, and full years by their century. */
function rangeLike(number: number, role: string, digits: number): [least: number, most: number] {
  if (role === 'h') return [0, 23];
  if (role !== 'Y' && role !== 'D') return [0, Infinity];
  const century = number - (number % 100);
  if (digits > 2) return century === 1900 || century === 2000 ? [1900, 2099] : [century, century + 99];
  const least = number > 31 ? 32 : number > 12 ? 13 : 0;
  return [least, number ? 99 : 0];
}

/** Whether the text in hand has a shape, whose numbers it then fills in. */
function fits({ codes, fields, numbers }: Shape): boolean {
  const { length } = codes;
  let at = 0;
  for (let i = 0; i < fields.length; i++) {
    const { role, start, end, least, most } = fields[i];
    for (; at < start; at++) if (loaded[at] !== codes[at]) return false;
    let number = 0;
    for (; at < end; at++) {
      const digit = loaded[at];
      if (digit > 9) return false;
      number = number * 10 + digit;
    }
    if (number < least || number > most) return false;
    numbers[role] = number;
  }
  for (; at < length; at++) if (loaded[at] !== codes[at]) return false;
  return true;
}

function valueBy(shape: Shape): Value | undefined {
  const value = fits(shape) ? attempt(shape.plan.make, shape.numbers) : undefined;
  return value instanceof Refusal ? undefined : value;
}

export function readByShape(text: string, settings: Settings): Value | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  for (const shape of shapes.get(load(text)) ?? []) {
    const value = shape.codes.length === text.length && isSame(shape.settings, settings) && valueBy(shape);
    if (value) return value;
  }
  return undefined;
}

export function learn(sample: string, { value, plan }: Reading, { settings, pinned }: Request): void {
  const template = plan && templateOf(sample, plan);
  if (!template) return;
  const fields = [...template.matchAll(/(\w)\1*/g)].map(({ 0: { length }, 1: role, index: start }): Field => {
    const number = +sample.slice(start, start + length);
    const [least, most] = pinned.includes(role) ? [number, number] : rangeLike(number, role, length);
    return { role: ROLES.indexOf(role), start, end: start + length, least, most };
  });
  const hash = load(sample);
  const shape = {
    codes: loaded.slice(0, sample.length),
    settings,
    plan,
    fields,
    numbers: [...ROLES].map(() => undefined),
  };
  if (!value.equals(valueBy(shape))) return;
  if (++count % MAX_SHAPES === 0) shapes.clear();
  shapes.set(hash, [shape, ...(shapes.get(hash) ?? [])].slice(0, MAX_SHAPES_ALIKE));
}
