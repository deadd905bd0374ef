// Reads a text that starts with the ID of any calendar. The rest is read as ISO text.
import { Period } from '@t/core';
import { checkString, DateTimeParseException, parseWith, printDate, quote } from '@t/core/internal';
import type { ChronoPeriod } from '../chrono-period.js';
import { Chronology } from '../chronology.js';
import { scanDateIn } from '../rules/text.js';
import type { AbstractChronology } from './abstract-chronology.js';

/** Undefined for ISO text, which has no word at its start. */
function calendarNamedIn(text: string): AbstractChronology | undefined {
  const id = /^[A-Z][a-z][\w-]*/.exec(checkString(text))?.[0];
  return id ? (readPart(text, 0, () => Chronology.of(id)) as AbstractChronology) : undefined;
}

/** Words the failure to read a part of a text as that of the whole. `shift` turns the part's indexes into the whole's. */
function readPart<T>(text: string, shift: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { index, message } = error as DateTimeParseException;
    const at = index ? index + shift : 0;
    // The advice is for the ISO types.
    const reason = message.replace(/^Cannot parse .* at index \d+: |; the text has .*/g, '');
    throw new DateTimeParseException(`Cannot parse ${quote(text)} at index ${at}: ${reason}`, text, at);
  }
}

export function parseAny<Iso extends T, T>(
  text: string,
  parseIso: (text: string) => Iso,
  convert: (chronology: Chronology, iso: Iso) => T,
): T {
  const calendar = calendarNamedIn(text);
  if (!calendar) return parseIso(text);
  const dateText = text.replace(/(\d)T.*/s, '$1');
  const isoDate = printDate(readPart(text, 0, () => parseWith(dateText, () => scanDateIn(calendar))));
  const rest = text.slice(dateText.length);
  return readPart(text, dateText.length - isoDate.length, () => convert(calendar, parseIso(isoDate + rest)));
}

export function parseAnyPeriod(text: string): ChronoPeriod {
  const calendar = calendarNamedIn(text);
  if (!calendar) return Period.parse(text);
  const rest = text.replace(`${calendar} `, '');
  const period = readPart(text, text.length - rest.length, () => Period.parse(rest));
  return calendar.period(period.getYears(), period.getMonths(), period.getDays());
}
