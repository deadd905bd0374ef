// One line in, one line out.
import { DateTimeException, Instant, type DateTimeParseException } from '@t/core';
import { readDate, readTemporal, type ReadOptions } from '@t/format/all-locales';
import { ZoneId } from '@t/offset';
import type { Job } from './arguments.js';
import { MAX_LINE_LENGTH, type Line } from './lines.js';

export interface Outcome {
  readonly output: string;
  readonly error?: string;
}

/** Takes away padding, and quotes round the value. A line that was cut is left alone, so that it stays too long. */
export function cellOf({ text }: Line): string {
  if (text.length >= MAX_LINE_LENGTH) return text;
  const trimmed = text.replace(/^\p{Cf}+/u, '').trim();
  return (
    /^(?:"(.*)"|'(.*)'|[“„‘«](.*)[”“’»])$/s
      .exec(trimmed)
      ?.slice(1)
      .find((inner) => inner !== undefined) ?? trimmed
  ).trim();
}

/** Control and invisible characters from the input must not act on a terminal. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function valueOf(cell: string, job: Job, options: ReadOptions): [text: string, type: string] {
  const { formatter, keepsPrecision } = job;
  const exact = keepsPrecision || formatter ? readTemporal(cell, options) : undefined;
  // A pattern may show the time, so it gets any value that holds at least a date.
  const value =
    exact && (keepsPrecision || exact instanceof Instant || 'toLocalDate' in exact) ? exact : readDate(cell, options);
  return [
    formatter
      ? formatter.format(
          value instanceof Instant ? value.atZone(ZoneId.of((options.zone as string | undefined) ?? 'Z')) : value,
        )
      : value.toString(),
    value._typeName,
  ];
}

/** `choices` are options to try in turn: a line in a language that the inferred ones lack falls back to the next. */
export function convert(line: Line, job: Job, choices: readonly ReadOptions[]): Outcome {
  const cell = cellOf(line);
  const json = (fields: object): string => escapeControls(JSON.stringify({ input: line.text, ...fields }));
  if (!cell) return { output: job.isJson ? json({ value: null, type: null }) : '' };
  let failure!: DateTimeParseException;
  for (const options of choices) {
    try {
      const [value, type] = valueOf(cell, job, options);
      return { output: job.isJson ? json({ value, type }) : value };
    } catch (error) {
      if (!(error instanceof DateTimeException)) throw error;
      failure = error as DateTimeParseException;
      if (failure.code !== 'unknown-name' && failure.code !== 'unrecognized') break;
    }
  }
  const message =
    failure.message +
    (line.isLegacy && failure.code !== 'too-long'
      ? ' (read as Windows-1252: use --encoding for another code page)'
      : '');
  return { output: job.isJson ? json({ error: message, code: failure.code }) : '', error: message };
}
