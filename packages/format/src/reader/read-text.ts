import { checkString } from '@t/core/internal';
import { readCount } from './numbers/bare-number.js';
import { expandCompact } from './numbers/compact.js';
import { inOtherCalendar } from './explain.js';
import { withoutHanNumerals } from './numbers/han.js';
import { readIso } from './iso.js';
import type { Request, Settings } from './options.js';
import type { Reading } from './result.js';
import { attempt, Refusal } from './refusal.js';
import { learn, MAX_LENGTH } from './shapes.js';
import { plainText } from './words/kinds.js';
import { readWritten } from './written.js';

/** The present era's years in the Persian and Hijri calendars. */
const [FIRST_HIJRI_YEAR, LAST_HIJRI_YEAR] = [1200, 1599];

function readPlain(written: string, request: Request): Reading {
  // Web servers put the time of a request in brackets, and Exif has colons in its dates.
  const bare = written.replace(/^\[([^[]*)\]$/, '$1').replace(/^(\d{4}):(\d\d?):(\d\d?)(?= |$)/, '$1-$2-$3');
  const text = expandCompact(bare, request);
  return readCount(text, request) ?? readIso(text, request) ?? readWritten(withoutHanNumerals(text), request);
}

/** The search. It also learns the text's shape. */
export function read(given: string, settings: Settings, evidenceOf?: Request['evidenceOf']): Reading | Refusal {
  if (checkString(given).length > MAX_LENGTH) return new Refusal('too-long', `is longer than ${MAX_LENGTH} characters`);
  // A shape keeps its text, and a copy lets go of the file that the text may have been cut from.
  const written = [...given].join('');
  const isPlain = !/[^ -_a-~]|^ | $| {2}/.test(written);
  const [locale = ''] = settings.languages.tags;
  const isThai = /^th\b/.test(locale) || (!isPlain && /\p{Script=Thai}/u.test(written));
  const request = { settings, isThai, evidenceOf, pinned: '', nearMisses: [] };
  const reading = attempt(() => readPlain(isPlain ? written : plainText(written), request));
  if (reading instanceof Refusal) return reading;

  const mayBeHijri =
    reading.languages === undefined && (/^(fa|ps|ar)\b/.test(locale) || (!isPlain && /[٠-٩۰-۹]/.test(written)));
  const year = mayBeHijri && 'getYear' in reading.value ? reading.value.getYear() : 0;
  if (year >= FIRST_HIJRI_YEAR && year <= LAST_HIJRI_YEAR) return inOtherCalendar('Persian or Hijri');
  learn(written, reading, request);
  return reading;
}
