// The reader's calls for one text, on settled options.
import { checkString } from '@t/core/internal';
import type { LocalDate } from '@t/local';
import { dateOfValue, tryDateOf } from './date-of-value.js';
import type { Settings } from './options.js';
import { read } from './read-text.js';
import { orThrow, Refusal } from './refusal.js';
import type { Value } from './result.js';
import { readByShape } from './shapes.js';

function valueOf(text: string, settings: Settings): Value | Refusal {
  const known = readByShape(checkString(text), settings);
  if (known) return known;
  const reading = read(text, settings);
  return reading instanceof Refusal ? reading : reading.value;
}

export const readValue = (text: string, settings: Settings): Value => orThrow(valueOf(text, settings), text);

export const readLocalDate = (text: string, settings: Settings): LocalDate =>
  dateOfValue(readValue(text, settings), settings.zone, text);

export function tryReadLocalDate(text: string | null | undefined, settings: Settings): LocalDate | undefined {
  if (text == null) return undefined;
  const value = valueOf(text, settings);
  const date = value instanceof Refusal ? value : tryDateOf(value, settings.zone);
  return date instanceof Refusal ? undefined : date;
}
