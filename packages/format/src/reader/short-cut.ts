// A short cut for the commonest forms, several times as fast as the full search. It gives a value only where the
// search would give the same one, and leaves every doubt and every error to it.
import {
  asOffset,
  DATE_LENGTH,
  dateExists,
  dayOfWeekOf,
  digitAt,
  epochDayOf,
  KEY,
  OFFSET_LENGTH,
  pairAt,
  quickDate,
  quickTime,
} from '@t/core/internal';
import { LocalDate, LocalDateTime } from '@t/local';
import { OffsetDateTime } from '@t/offset';
import type { Settings } from './options.js';
import type { Value } from './result.js';
import { Kind } from './words/kinds.js';
import type { Languages, Meaning } from './words/vocabulary.js';

/** Years that no other calendar has at present. */
const YEAR = '(?:1[6-9]|2[0-3])\\d\\d';
const TIME = '(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d';
const ISO = RegExp(`^${YEAR}-\\d\\d-\\d\\d(?:[T ]${TIME}(?:\\.\\d{1,9})?(?:Z|[+-](?:0\\d|1[01]):[0-5]\\d)?)?$`);
const SLASHED = RegExp(`^\\d\\d?/\\d\\d?/${YEAR}$`);
const NAMED = RegExp(`^(?:([A-Za-z]+), )?(?:(\\d\\d?) ([A-Za-z]+)|([A-Za-z]+) (\\d\\d?),) (${YEAR})( ${TIME} GMT)?$`);
const numberAt = (text: string, start: number, end: number): number =>
  end - start === 1 ? digitAt(text, start) : pairAt(text, start);

function readIso(text: string): Value | undefined {
  const date = quickDate(text, epochDayOf);
  if (date === undefined) return undefined;
  if (text.length === DATE_LENGTH) return new LocalDate(KEY, date);
  const iso = text[DATE_LENGTH] === 'T' ? text : text.replace(' ', 'T');
  const hasOffset = text.endsWith('Z') || '+-'.includes(text[text.length - OFFSET_LENGTH]);
  return hasOffset ? OffsetDateTime.parse(iso) : LocalDateTime.parse(iso);
}

function readSlashed(text: string, { order }: Settings): Value | undefined {
  const slash = text[1] === '/' ? 1 : 2;
  const first = numberAt(text, 0, slash);
  const second = numberAt(text, slash + 1, text.length - 5);
  const year = pairAt(text, text.length - 4) * 100 + pairAt(text, text.length - 2);
  const isDayFirst = order !== 'MDY' && dateExists(year, second, first);
  const isMonthFirst = order !== 'DMY' && dateExists(year, first, second);
  if (isDayFirst === isMonthFirst && !(isDayFirst && first === second)) return undefined;
  return new LocalDate(KEY, isDayFirst ? epochDayOf(year, second, first) : epochDayOf(year, first, second));
}

interface CertainMonth {
  readonly month: number;
  /** Each weekday name of the month's languages that has been met. */
  readonly weekdays: Map<string, number>;
  readonly languages: bigint;
}

const certainMonths = new WeakMap<Languages, Map<string, CertainMonth | null>>();

const meaningsOf = (key: string, kind: Kind, among: bigint, languages: Languages): Meaning[] | undefined =>
  languages
    .vocabulary()
    .exact.get(key)
    ?.filter((meaning) => meaning.kind === kind && meaning.languages & among);

/** A name's month, if the best languages know only one. */
function monthOf(word: string, languages: Languages): CertainMonth | null | undefined {
  const key = word.toLowerCase();
  const known = certainMonths.get(languages) ?? certainMonths.set(languages, new Map()).get(languages)!;
  const month = known.get(key);
  const meanings = month === undefined && meaningsOf(key, Kind.Month, languages.tiers(true)[0], languages);
  if (!meanings) return month;
  const best = meanings.length === 1 ? meanings[0].languages & languages.tiers(false)[0] : 0n;
  return known.set(key, best ? { month: meanings[0].value, weekdays: new Map(), languages: best } : null).get(key);
}

function weekdayOf(word: string, month: CertainMonth, languages: Languages): number | undefined {
  const key = word.toLowerCase();
  const known = month.weekdays.get(key);
  const weekday = known ?? meaningsOf(key, Kind.Weekday, month.languages, languages)?.[0]?.value;
  if (weekday !== known) month.weekdays.set(key, weekday!);
  return weekday;
}

function readNamed(match: string[], { languages }: Settings): Value | undefined {
  const name = monthOf(match[3] ?? match[4], languages);
  const year = +match[6];
  const day = +(match[2] ?? match[5]);
  if (!name || !dateExists(year, name.month, day)) return undefined;
  const date = epochDayOf(year, name.month, day);
  if (match[1] && weekdayOf(match[1], name, languages) !== dayOfWeekOf(date)) return undefined;
  const clock = match[7];
  return clock ? new OffsetDateTime(KEY, date, quickTime(clock, 1, 9)!, asOffset(0)) : new LocalDate(KEY, date);
}

export function readCommon(text: string, settings: Settings): Value | undefined {
  if (text.length > 64) return undefined;
  if (text[4] === '-') return ISO.test(text) ? readIso(text) : undefined;
  if (text[1] === '/' || text[2] === '/') return SLASHED.test(text) ? readSlashed(text, settings) : undefined;
  const match = NAMED.exec(text);
  return match ? readNamed(match, settings) : undefined;
}
