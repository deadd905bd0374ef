import { IllegalArgumentException } from '@t/core/internal';
import type { Element, Rule } from './element.js';
import { FIXED_IN_RUN, fraction, MAX_WIDTH, NORMAL, NOT_NEGATIVE, number, type NumberSpec } from './elements/number.js';
import { padded, section } from './elements/structure.js';

const MAX_DEPTH = 32;

/** A section under construction. */
interface Level {
  readonly elements: Element[];
  pad?: [width: number, filler: string];
  /** The number that starts the current run of numbers without separators, and its place in `elements`. */
  run?: { spec: NumberSpec; readonly index: number };
}

/** The open sections, innermost last. */
export type Sequence = Level[];

export function newSequence(): Sequence {
  return [{ elements: [] }];
}

function checkDepth(sequence: Sequence, added: number): void {
  const open = sequence.length - 1;
  if (open + added > MAX_DEPTH)
    throw new IllegalArgumentException(`Optional sections may nest ${MAX_DEPTH} deep at most`);
}

export function append(sequence: Sequence, element: Element): void {
  checkDepth(sequence, element.depth ?? 0);
  const level = sequence.at(-1)!;
  level.elements.push(level.pad ? padded(element, ...level.pad) : element);
  level.pad = level.run = undefined;
}

/** In a run such as `yyyyMMdd`, the first number leaves enough digits for the fixed-width ones after it. */
function appendInRun(sequence: Sequence, spec: NumberSpec, make: (spec: NumberSpec) => Element): void {
  const level = sequence.at(-1)!;
  const { run, pad, elements } = level;
  const joins = run && spec.min === spec.max && spec.sign === NOT_NEGATIVE;
  if (run) {
    run.spec = { ...run.spec, reserved: joins ? (run.spec.reserved ?? 0) + spec.max : FIXED_IN_RUN };
    elements[run.index] = number(run.spec);
  }
  append(sequence, make(joins ? { ...spec, reserved: FIXED_IN_RUN } : spec));
  // A fraction or a padded number reads the same whatever follows, so it starts no run.
  if (joins) level.run = run;
  else if (!pad && make === number) level.run = { spec, index: elements.length - 1 };
}

export function appendNumber(
  sequence: Sequence,
  rule: Rule,
  min = 1,
  max: number = MAX_WIDTH,
  sign: number = NORMAL,
  base?: number,
): void {
  appendInRun(sequence, { rule, min, max, sign, base }, number);
}

export function appendFraction(sequence: Sequence, rule: Rule, min: number, max: number, hasPoint: boolean): void {
  const element = fraction(rule, min, max, hasPoint);
  if (min === max && !hasPoint) appendInRun(sequence, { rule, min, max, sign: NOT_NEGATIVE }, () => element);
  else append(sequence, element);
}

export function padNext(sequence: Sequence, width: number, filler: string): void {
  const level = sequence.at(-1)!;
  level.pad = [width, filler];
  level.run = undefined;
}

export function openSection(sequence: Sequence): void {
  checkDepth(sequence, 1);
  sequence.at(-1)!.run = undefined;
  sequence.push({ elements: [] });
}

export function closeSection(sequence: Sequence): void {
  const { elements } = sequence.pop()!;
  if (elements.length) append(sequence, section(elements, true));
}

/** Closes the sections that are still open. */
export function finish(sequence: Sequence): Element {
  while (sequence.length > 1) closeSection(sequence);
  return section(sequence[0].elements);
}
