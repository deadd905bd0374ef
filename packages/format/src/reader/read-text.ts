import { checkString } from '@t/core/internal';
import { readCount } from './numbers/bare-number.js';
import { expandCompact } from './numbers/compact.js';
import { inOtherCalendar } from './explain.js';
import { withoutHanNumerals } from './numbers/han.js';
import { readIso } from './iso.js';
import type { Settings } from './options.js';
import type { Reading } from './result.js';
import { attempt, Refusal } from './refusal.js';
import { plainText } from './words/kinds.js';
import { readWritten, type Request } from './written.js';

const MAX_LENGTH = 256;
/** The present era's years in the Persian and Hijri calendars. */
const [FIRST_HIJRI_YEAR, LAST_HIJRI_YEAR] = [1200, 1599];

function readPlain(written: string, request: Request): Reading {
  const { settings, isThai } = request;
  // Web servers put the time of a request in brackets, and Exif has colons in its dates.
  const bare = written.replace(/^\[([^[]*)\]$/, '$1').replace(/^(\d{4}):(\d\d?):(\d\d?)(?= |$)/, '$1-$2-$3');
  const text = expandCompact(bare, settings, isThai);
  const value = readCount(text, settings.numbers) ?? readIso(text, settings);
  return value ? { value } : readWritten(withoutHanNumerals(text), request);
}

export function read(written: string, settings: Settings, wantsEvidence = false): Reading | Refusal {
  if (checkString(written).length > MAX_LENGTH)
    return new Refusal('too-long', `is longer than ${MAX_LENGTH} characters`);
  const isPlain = !/[^ -_a-~]|^ | $| {2}/.test(written);
  const [locale = ''] = settings.languages.tags;
  const isThai = /^th\b/.test(locale) || (!isPlain && /\p{Script=Thai}/u.test(written));
  const reading = attempt(() => readPlain(isPlain ? written : plainText(written), { settings, isThai, wantsEvidence }));
  if (reading instanceof Refusal) return reading;

  const mayBeHijri =
    reading.languages === undefined && (/^(fa|ps|ar)\b/.test(locale) || (!isPlain && /[٠-٩۰-۹]/.test(written)));
  const year = mayBeHijri && 'getYear' in reading.value ? reading.value.getYear() : 0;
  return year >= FIRST_HIJRI_YEAR && year <= LAST_HIJRI_YEAR ? inOtherCalendar('Persian or Hijri') : reading;
}
