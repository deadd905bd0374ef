import { IllegalArgumentException } from '@t/core/internal';
import type { Resolvers } from './resolve/state.js';
import type { Element, Rule } from './element.js';
import {
  FIXED_IN_RUN,
  isFixedWidth,
  MAX_WIDTH,
  NORMAL,
  NumberElement,
  reserving,
  type Base,
} from './elements/number.js';
import { padded, section } from './elements/structure.js';

const MAX_DEPTH = 32;

/** A section under construction. */
interface Level {
  readonly elements: Element[];
  /** How deep optional sections nest in its elements. */
  depth: number;
  pad?: (element: Element) => Element;
  /** The place in `elements` of the number that starts the current run of numbers without separators. */
  run?: number;
  /** The section that this one is an optional part of. */
  readonly outer?: Level;
}

/** A format under construction. */
export interface Sequence extends Resolvers {
  /** The innermost open section. */
  level: Level;
  /** How many optional sections are open. */
  open: number;
}

const newLevel = (outer?: Level): Level => ({ elements: [], depth: 0, pad: undefined, run: undefined, outer });

export const newSequence = (): Sequence => ({ level: newLevel(), open: 0, times: undefined, dates: undefined });

function checkDepth(sequence: Sequence, added: number): void {
  if (sequence.open + added > MAX_DEPTH)
    throw new IllegalArgumentException(`Optional sections may nest ${MAX_DEPTH} deep at most`);
}

export function append({ level }: Sequence, element: Element): void {
  level.elements.push(level.pad?.(element) ?? element);
  level.pad = level.run = undefined;
}

function appendNested(sequence: Sequence, element: Element, depth: number): void {
  sequence.level.depth = Math.max(sequence.level.depth, depth);
  append(sequence, element);
}

/** For an element that may hold others. A section that is not optional gives its parts, so that it adds no depth. */
export function appendSection(sequence: Sequence, element: Element): void {
  checkDepth(sequence, element.depth ?? 0);
  const parts = sequence.level.pad || !element.parts?.length ? [element] : element.parts;
  for (const part of parts) appendNested(sequence, part, element.depth ?? 0);
}

/**
 * In a run such as `yyyyMMdd`, the first number leaves enough digits for the fixed-width ones after it.
 * Returns the run if the next element joins it, which takes a `width`.
 */
function extendRun({ elements, run }: Level, width?: number): number | undefined {
  if (run === undefined) return undefined;
  const first = elements[run] as NumberElement;
  elements[run] = reserving(first, width ? first.reserved + width : FIXED_IN_RUN);
  return width ? run : undefined;
}

export function appendNumber(
  sequence: Sequence,
  rule: Rule,
  min = 1,
  max: number = MAX_WIDTH,
  sign: number = NORMAL,
  base?: Base,
): void {
  const { level } = sequence;
  const number = new NumberElement(rule, min, max, sign, base);
  const joined = extendRun(level, isFixedWidth(number) ? max : undefined);
  // A padded number reads the same whatever follows, so it starts no run.
  const run = joined ?? (level.pad ? undefined : level.elements.length);
  append(sequence, joined === undefined ? number : reserving(number, FIXED_IN_RUN));
  level.run = run;
}

/** For a fraction of one width and without a point, which joins a run of numbers. */
export function appendFixedFraction(sequence: Sequence, element: Element, width: number): void {
  const run = extendRun(sequence.level, width);
  append(sequence, element);
  sequence.level.run = run;
}

export function padNext({ level }: Sequence, width: number, filler: string): void {
  level.pad = (element) => padded(element, width, filler);
  level.run = undefined;
}

export function openSection(sequence: Sequence): void {
  checkDepth(sequence, 1);
  sequence.level.run = undefined;
  sequence.level = newLevel(sequence.level);
  sequence.open++;
}

export function closeSection(sequence: Sequence): void {
  const { elements, depth, outer } = sequence.level;
  sequence.level = outer!;
  sequence.open--;
  if (elements.length) appendNested(sequence, section(elements, depth, true), depth + 1);
}

/** Closes the sections that are still open. The sequence can grow afterwards. */
export function finish(sequence: Sequence): Element {
  while (sequence.open) closeSection(sequence);
  return section(sequence.level.elements.slice(), sequence.level.depth);
}
