// The public face of the engine, for steps that users write.
import type { Long, TemporalAccessor, TemporalField } from '@t/core';
import { checkBoolean, checkLong, checkProtocol, KEY, narrow, toNumber, wrongType } from '@t/core/internal';
import type { ZoneId } from '@t/offset';
import { DecimalStyle } from '../../decimal-style.js';
import { lacks, matchText, store, type Element, type Parsing, type Printing } from '../element.js';
import { ruleOf } from './field-links.js';
import type { TemporalPrinting } from './read-temporal.js';

/** The text printed so far. */
export interface TextBuffer {
  /** Adds text after what the earlier steps have printed. */
  append(text: unknown): TextBuffer;
  /** The UTF-16 units printed so far. Pass it to `setLength` later to take back what follows. */
  length(): number;
  /** Cuts the text back. */
  setLength(length: number): void;
  /** The text that has been printed so far. */
  toString(): string;
}

export interface DateTimePrintContext {
  /** The value being printed, already in the formatter's zone if it has one. */
  getTemporal(): TemporalAccessor;
  /** The formatter's language tag, which is the host's unless set. */
  getLocale(): string;
  /** The digits and signs that numbers should be printed with. */
  getDecimalStyle(): DecimalStyle;
  /** Null if the value lacks the field. The step should then return false. */
  getValue(field: TemporalField): number | null;
}

export interface DateTimeParseContext {
  /** The formatter's language tag, which is the host's unless set. */
  getLocale(): string;
  /** The digits and signs that numbers in the text are written with. */
  getDecimalStyle(): DecimalStyle;
  /** False where `parseLenient` is in force at this step. */
  isStrict(): boolean;
  /** False where `parseCaseInsensitive` is in force at this step. */
  isCaseSensitive(): boolean;
  /** The end of `expected` at a position, or -1, by the case and leniency in force. */
  match(text: string, position: number, expected: string): number;
  /** The number that an earlier step has read for a field, not yet checked, or `null`. */
  getParsed(field: TemporalField): number | null;
  /** Returns `successPosition`, or the complement of `errorPosition` if the field already has another value. */
  setParsedField(field: TemporalField, value: Long, errorPosition: number, successPosition: number): number;
  /** Records the text's zone, which wins over the formatter's. */
  setParsedZone(zone: ZoneId): void;
}

/** One step of a formatter. Each call of the formatter has a new context. */
export interface DateTimePrinterParser {
  /** Whether it printed. False drops the optional section that it stands in, and outside one is an error. */
  format(context: DateTimePrintContext, buffer: TextBuffer): boolean;
  /** The next position, or the complement (`~`) of the error's position. */
  parse(context: DateTimeParseContext, text: string, position: number): number;
}

function printContext(printing: TemporalPrinting): [DateTimePrintContext, TextBuffer] {
  const buffer: TextBuffer = {
    append(text) {
      printing.text += text;
      return buffer;
    },
    length: () => printing.text.length,
    setLength(length) {
      printing.text = printing.text.slice(0, length);
    },
    toString: () => printing.text,
  };
  const context: DateTimePrintContext = {
    getTemporal: () => printing.temporal,
    getLocale: () => printing.locale,
    getDecimalStyle: () => new DecimalStyle(KEY, printing.symbols),
    getValue(field) {
      const value = printing.read(ruleOf(field));
      if (value === undefined) lacks(printing, `${field}`);
      return value === undefined ? null : toNumber(value, 'getLong');
    },
  };
  return [context, buffer];
}

function parseContext(parsing: Parsing): DateTimeParseContext {
  return {
    getLocale: () => parsing.locale,
    getDecimalStyle: () => new DecimalStyle(KEY, parsing.symbols),
    isStrict: () => parsing.isStrict,
    isCaseSensitive: () => !parsing.anyCase,
    match: (text, position, expected) => matchText(parsing, text, position, expected),
    getParsed: (field) => (parsing.found.values.get(ruleOf(field)) as number | undefined) ?? null,
    setParsedField: (field, value, errorPosition, successPosition) =>
      store(parsing, ruleOf(field), narrow(checkLong(value)), errorPosition, successPosition),
    setParsedZone(zone) {
      parsing.found.zone = zone.getId();
    },
  };
}

const printContexts = new WeakMap<Printing, [DateTimePrintContext, TextBuffer]>();
const parseContexts = new WeakMap<Parsing, DateTimeParseContext>();

/** The steps of one call share a context, so that they can keep state by it. */
function contextFor<K extends object, V>(contexts: WeakMap<K, V>, call: K, make: (call: never) => V): V {
  if (!contexts.has(call)) contexts.set(call, make(call as never));
  return contexts.get(call)!;
}

export function userElement(step: DateTimePrinterParser): Element {
  checkProtocol(checkProtocol(step, 'format', 'DateTimePrinterParser'), 'parse', 'DateTimePrinterParser');
  return {
    format(printing) {
      lacks(printing, `one that ${step} needs`);
      return checkBoolean(step.format(...contextFor(printContexts, printing, printContext)));
    },
    parse(parsing, text, position) {
      const end = step.parse(contextFor(parseContexts, parsing, parseContext), text, position);
      return Number.isInteger(end) && end <= text.length ? end : wrongType('a position from parse()', end);
    },
  };
}
