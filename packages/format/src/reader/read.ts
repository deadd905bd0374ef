import { checkString, DateTimeException } from '@t/core/internal';
import { BARE_NUMBER, readBareNumber } from './bare-number.js';
import { inOtherCalendar } from './foreign.js';
import { readIso } from './iso.js';
import type { Settings } from './options.js';
import type { Reading } from './reading.js';
import { Refusal } from './refusal.js';
import { plainText } from './words.js';
import { readWritten } from './written.js';

const MAX_LENGTH = 256;
/** The present era's years in the Persian and Hijri calendars. */
const [FIRST_HIJRI_YEAR, LAST_HIJRI_YEAR] = [1200, 1599];

function readPlain(text: string, settings: Settings, isThai: boolean): Reading {
  const number = BARE_NUMBER.exec(text);
  // `03.2020` is a month of a year, unless the caller says that numbers are counts.
  const isNumber = number && (settings.numbers || !/^(\d\d?\.\d{4}|\d{4}\.(0\d|1[0-2]))$/.test(text));
  const value = (isNumber ? readBareNumber(number, settings.numbers) : undefined) ?? readIso(text);
  return value ? { value } : readWritten(text, settings, isThai);
}

export function read(written: string, settings: Settings): Reading | Refusal {
  if (checkString(written).length > MAX_LENGTH)
    return new Refusal('too-long', `is longer than ${MAX_LENGTH} characters`);
  const isPlain = !/[^ -_a-~]|^ | $| {2}/.test(written);
  const text = isPlain ? written : plainText(written);
  const [locale = ''] = settings.languages.tags;
  try {
    // Web servers put the time of a request in brackets.
    const reading = readPlain(
      text[0] === '[' && text.endsWith(']') ? text.slice(1, -1) : text,
      settings,
      /^th\b/.test(locale) || (!isPlain && /\p{Script=Thai}/u.test(written)),
    );
    const mayBeHijri =
      reading.languages === undefined && (/^(fa|ps|ar)\b/.test(locale) || (!isPlain && /[٠-٩۰-۹]/.test(written)));
    const year = mayBeHijri && 'getYear' in reading.value ? reading.value.getYear() : 0;
    return year >= FIRST_HIJRI_YEAR && year <= LAST_HIJRI_YEAR ? inOtherCalendar('Persian or Hijri') : reading;
  } catch (error) {
    if (error instanceof Refusal) return error;
    if (error instanceof DateTimeException) return new Refusal('invalid-date', `does not exist: ${error.message}`);
    throw error;
  }
}
