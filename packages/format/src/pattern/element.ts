// The engine that both `fns/pattern` and `DateTimeFormatter` run. It knows fields by their rules and no classes.
import type { Long } from '@t/core';
import type { AnyFieldRule, Calendar } from '@t/core/internal';
import type { ZoneNameStyle } from '@t/offset/internal';
import type { Abbreviate } from '../names/printed-zone-name.js';
import type { Resolution } from './resolve/state.js';

export interface Rule extends AnyFieldRule {
  /** Replaces this field, once parsed, with simpler ones or with a date. */
  resolve?(resolution: Resolution): void;
  /** For a pattern's week fields, which depend on the locale of each call. */
  forLocale?(locale: string): Rule;
}

export interface Symbols {
  readonly zero: string;
  readonly plus: string;
  readonly minus: string;
  readonly point: string;
}

export const STANDARD_SYMBOLS: Symbols = { zero: '0', plus: '+', minus: '-', point: '.' };

type MissingKind = 'field' | 'zone' | 'calendar';

/** The state of one call of `format`. */
export interface Printing {
  readonly locale: string;
  readonly symbols: Symbols;
  readonly zone: string | undefined;
  /** Set where the format abbreviates every zone. */
  readonly abbreviate?: Abbreviate;
  /** Set where the value is shown in a calendar other than ISO. */
  readonly _tCalendar?: Calendar;
  text: string;
  /** What an element needed and the value lacks: a field's label, or a phrase such as `a zone`. */
  missing?: string;
  missingKind?: MissingKind;
  read(rule: Rule): Long | undefined;
  /** A plain value with a zone brings this, so that a program without one ships no code for it. */
  nameZone?(style: ZoneNameStyle): string;
}

export interface AnyCase {
  fold(text: string): string;
  /** How a zone ID is really spelt. It is a list, since the steps of an earlier version's formatter give and take one. */
  spellZoneId(id: string): string[];
}

/** The state of one call of `parse`. */
export interface Parsing {
  readonly locale: string;
  readonly symbols: Symbols;
  isStrict: boolean;
  /** Set while parsing is lenient: the names of a field in every style. */
  lenientNames?(label: string, locale: string): readonly (readonly [name: string, value: Long])[];
  /** Set while letter case does not matter. */
  anyCase?: AnyCase;
  found: Resolution;
  /** The end of a name whose optional dot was read with it, though the pattern may want that dot next. */
  afterDot?: number;
}

/**
 * Elements are made for each call of `ofPattern`, so the commonest are classes, which are the cheapest to make.
 * Another copy of this package takes a formatter's outermost element apart, so a section's methods use no `this`.
 */
export interface Element {
  /** How deep optional sections nest in it. */
  readonly depth?: number;
  /** For a section that is not optional, which another section can take in without nesting. */
  readonly parts?: readonly Element[];
  /** Appends to `context.text`. False means that the value lacks something, which drops an optional section. */
  format(context: Printing): boolean;
  /** The next position, or the complement of the error's position. */
  parse(context: Parsing, text: string, position: number): number;
}

export function write(context: Printing, text: string): true {
  context.text += text;
  return true;
}

export function lacks(context: Printing, what: string, kind?: MissingKind): false {
  context.missing = what;
  context.missingKind = kind;
  return false;
}

/** A field of the value that is being printed. If the value lacks it, that is noted for the error. */
export function valueIn(context: Printing, rule: Rule): Long | undefined {
  const actual = rule.forLocale?.(context.locale) ?? rule;
  const value = context.read(actual);
  if (value === undefined) lacks(context, actual.label);
  return value;
}

/** The `format` of an element that prints one field. */
export function printField(rule: Rule, print: (value: Long, context: Printing) => string): Element['format'] {
  return (context) => {
    const value = valueIn(context, rule);
    return value !== undefined && write(context, print(value, context));
  };
}

/** Records a field. Reading it twice with different values is an error at `start`. */
export function store(
  { found: { values }, locale }: Parsing,
  rule: Rule,
  value: Long,
  start: number,
  end: number,
): number {
  rule = rule.forLocale?.(locale) ?? rule;
  const earlier = values.get(rule);
  if (earlier === undefined) values.set(rule, value);
  return (earlier ?? value) === value ? end : ~start;
}

/** The end of `expected` at a position, or -1. With `anySpace`, the kinds of space are alike. */
export function matchText(
  context: Parsing,
  text: string,
  position: number,
  expected: string,
  anySpace: boolean = !context.isStrict,
): number {
  let same = 0;
  while (same < expected.length && text[position + same] === expected[same]) same++;
  if (same === expected.length) return position + same;
  return context.anyCase || anySpace ? matchLoosely(context, text, position, expected, anySpace) : -1;
}

function matchLoosely(context: Parsing, text: string, position: number, expected: string, anySpace: boolean): number {
  const reduce = (part: string): string => {
    const spaced = anySpace ? part.replace(/[\xa0\u202f]/g, ' ') : part;
    return context.anyCase?.fold(spaced) ?? spaced;
  };
  // Folding changes lengths (ß is ss), so the text is taken a character at a time.
  let rest = reduce(expected);
  for (const character of text.substr(position, rest.length)) {
    const folded = reduce(character);
    if (!rest.startsWith(folded)) break;
    position += character.length;
    if (!(rest = rest.slice(folded.length))) return position;
  }
  return -1;
}
