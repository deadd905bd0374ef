// Runs an element over a value or a text, and words the errors.
import type { Long } from '@t/core';
import {
  checkString,
  DateTimeException,
  DateTimeParseException,
  holds,
  partIn,
  quote,
  unsupported,
  type Calendar,
  type Holder,
} from '@t/core/internal';
import type { Element, Parsing, Printing, Rule, Symbols } from './element.js';
import { startResolution, STRICT, type Resolution, type Resolvers } from './resolve/state.js';
import { slipsIn } from './slips.js';

/** A pattern or a builder's steps, ready to run. */
export interface Program extends Resolvers, Pick<Printing, 'abbreviate'> {
  /** Set where dates are shown and read in a calendar other than ISO. */
  readonly _tCalendar?: Calendar;
  readonly element: Element;
  /** The patterns that were used, one after another, for the hints. */
  readonly letters: string;
  readonly locale: string;
  readonly symbols: Symbols;
  readonly style: number;
}

/** An error's reason, with the fix for each slip that the pattern has. */
const withHints = (reason: string, { letters, style }: Program): string =>
  [reason, ...slipsIn(letters, true, style === STRICT)].join('; ');

/** The printing of a value of these libraries. */
export class HolderPrinting implements Printing {
  declare readonly locale: string;
  declare readonly symbols: Symbols;
  declare readonly zone: string | undefined;
  declare readonly abbreviate: Printing['abbreviate'];
  declare readonly temporal: Holder;
  declare readonly _parts: number;
  declare text: string;

  constructor({ locale, symbols, abbreviate }: Program, temporal: Holder, zone: string | undefined) {
    this.locale = locale;
    this.symbols = symbols;
    this.zone = zone;
    this.abbreviate = abbreviate;
    this.temporal = temporal;
    this._parts = temporal._parts;
    this.text = '';
  }

  read(rule: Rule): Long | undefined {
    return holds(this, rule) ? rule.get(partIn(this.temporal, rule)) : undefined;
  }
}

/** The error for a value that lacks something. `fieldHint` ends the message for a missing field. */
export function refusePrinting(program: Program, context: Printing, fieldHint = ''): never {
  // As in the JDK, a missing zone or calendar is no unsupported field. An earlier version's steps write the kind 'field'.
  if ((context.missingKind ?? 'field') !== 'field') throw new DateTimeException(`The value lacks ${context.missing}`);
  return unsupported('field', withHints(context.missing + fieldHint, program));
}

export function startParsing(program: Program): Parsing {
  const found = startResolution(program.style, program);
  if (program._tCalendar) found._tCalendar = program._tCalendar;
  // The steps that set the last two then leave the object's shape as it is, which keeps every element fast.
  return {
    locale: program.locale,
    symbols: program.symbols,
    isStrict: true,
    found,
    anyCase: undefined,
    lenientNames: undefined,
  };
}

/** Reads the whole text, and hands what was found to `finish`. Whatever fails, the error is a `DateTimeParseException`. */
export function read<T>(program: Program, text: string, finish: (found: Resolution) => T): T {
  const context = startParsing(program);
  let index = 0;
  let reason: string;
  let cause: unknown;
  checkString(text);
  try {
    const end = program.element.parse(context, text, 0);
    if (end === text.length) return finish(context.found);
    index = end < 0 ? ~end : end;
    reason = end < 0 ? 'the text does not fit the format' : 'expected the end';
  } catch (error) {
    cause = error;
    reason = (error as Error).message;
  }
  throw Object.assign(
    new DateTimeParseException(
      `Cannot parse ${quote(text)} at index ${index}: ${withHints(reason, program)}`,
      text,
      index,
    ),
    cause && { cause },
  );
}
