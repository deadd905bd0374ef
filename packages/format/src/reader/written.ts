// Dates as people write them: takes out the time and the zone, and finds the ways to read what is left.
import { choose, type Attempt } from './choice.js';
import { findClock, takeClock, type Clock, type ClockText } from './time/clock.js';
import { explain, otherCalendar } from './explain.js';
import { labellings, type Slot } from './words/labelling.js';
import type { Request } from './options.js';
import { rolesOfRuns } from './plan.js';
import { hasMeaningfulSign, isFragment } from './words/punctuation.js';
import type { Reading } from './result.js';
import { NOT_A_DATE, refuse } from './refusal.js';
import { dateParts } from './numbers/orders.js';
import { findSpokenClock } from './time/spoken-clock.js';
import { isWord, loosened, TIME_MARK, tokenize, type Token } from './words/tokens.js';
import { EVERY_LANGUAGE, inBoth, unionOf, type Index, type Languages } from './words/vocabulary.js';
import { takeZoneName, type ZoneName } from './time/zone-names.js';

/** A time that has been taken out of a text, and that text. */
interface Taken extends ClockText {
  readonly clock: Clock;
  readonly text: string;
}

const ANY_TIER = [EVERY_LANGUAGE];
const NO_WORDS: Index = /* @__PURE__ */ new Map();
const DAY_WORD_YEAR = /^\d+ [^\d .]+ \d{4}$/;
// In these, `\u200b` is `TIME_MARK`. A pair is `3.4` alone or before the time, and the last dot is one that ends the date.
const PAIR = /^\d+[-.]\d+$|\d[-.]\d+[ ,]*\u200b/;
const LAST_DOT = /\d\.(?:[ ,]*\u200b.*)?$/;
const WORDS_AFTER_TIME = /\u200b\D+$/;
/** No Gregorian date that people write is this late, and every Hebrew one of our time is. */
const FIRST_FOREIGN_YEAR = 3000;

/** Left-out accents count only where the exact words make no date. */
function inEitherSpelling<T>(
  tokens: Token[],
  languages: Languages,
  find: (tokens: Token[], index: Index) => T | undefined,
): T | undefined {
  if (!tokens.some(isWord)) return find(tokens, NO_WORDS);
  const vocabulary = languages.vocabulary();
  return find(tokens, vocabulary.exact) ?? find(tokens.map(loosened), vocabulary.whole(true));
}

/** The first tier that has any of the attempts, and those that it has. */
function inBestTier(attempts: readonly Attempt[], tiers: readonly bigint[]): [bigint, Attempt[]] | undefined {
  for (const tier of tiers) {
    const inTier = attempts.filter(({ labelling }) => inBoth(labelling.languages, tier));
    if (inTier.length) return [tier, inTier];
  }
  return undefined;
}

/** The slots stand in `rest`, which has a mark for the time and lacks its zone. */
function rolesOf(slots: readonly Slot[], shape: string, rest: string, taken: Taken | undefined): string | undefined {
  const { text = rest, start = Infinity, end = Infinity } = taken ?? {};
  const roles = new Map<number, string>();
  for (const [i, slot] of slots.entries()) {
    const isAfterTime = !!taken && slot.start > rest.indexOf(TIME_MARK);
    const tail = rest.slice(slot.start);
    const at = isAfterTime ? text.indexOf(tail, end) : slot.start;
    if (isAfterTime && (at < 0 || at !== text.lastIndexOf(tail))) return undefined;
    roles.set(at, shape[i]);
  }
  const ofTime = [...'hmsf'];
  return rolesOfRuns(text, (at) => (at >= start && at < end ? ofTime.shift() : roles.get(at)));
}

/** Reads a text whose time, if it has one, is a mark. Undefined if its words and numbers are in no form of date. */
function search(text: string, taken: Taken | undefined, request: Request): Reading | undefined {
  if (hasMeaningfulSign(text)) return undefined;
  const { settings } = request;
  const { languages } = settings;
  const written = tokenize(text);
  const tiers = written.some(isWord) ? languages.tiers(DAY_WORD_YEAR.test(text)) : ANY_TIER;
  const context = {
    request,
    hasTime: !!taken,
    isPair: PAIR.test(text),
    endsInDot: LAST_DOT.test(text),
  };

  return inEitherSpelling(written, languages, (tokens, index) => {
    const attempts: Attempt[] = [];
    for (const labelling of labellings(tokens, index, unionOf(tiers), languages.tags.length > 0)) {
      const parts = taken?.needsDate && !labelling.slots.length ? NOT_A_DATE : dateParts(labelling, context);
      if (parts !== NOT_A_DATE) attempts.push({ labelling, parts });
    }
    const best = inBestTier(attempts, tiers);
    if (!best) return undefined;
    const [tier, inTier] = best;
    // Nisan and Adar are Gregorian months in Turkish and Kurdish, so only the year gives such a date away.
    const foreign =
      inTier.some(
        ({ labelling }) => labelling.month && labelling.slots.some(({ value }) => value >= FIRST_FOREIGN_YEAR),
      ) && otherCalendar(written, languages.tags);
    if (foreign) throw foreign;
    return choose(inTier, {
      tier,
      clock: taken?.clock,
      request,
      text,
      endsInWords: WORDS_AFTER_TIME.test(text),
      rolesOf: (slots, shape) => rolesOf(slots, shape, text, taken),
    });
  });
}

function spokenClockOf(text: string, languages: Languages): ClockText | undefined {
  const written = tokenize(text);
  const accepted = written.some(isWord) ? unionOf(languages.tiers(false)) : EVERY_LANGUAGE;
  return inEitherSpelling(written, languages, (tokens, index) => findSpokenClock(text, tokens, index, accepted));
}

/** The reading of a text, if it has one; what was left of it to read; and whether it has a time. */
interface Outcome {
  readonly reading: Reading | undefined;
  readonly rest: string;
  readonly hasTime: boolean;
}

/** `zoneName` is a name in words that has been taken out of the text. */
function readWithClock(text: string, request: Request, zoneName?: ZoneName): Outcome {
  const { languages } = request.settings;
  // In a language that the caller names, `pm` may be a month.
  const sure = languages.tags.length && DAY_WORD_YEAR.test(text) ? undefined : findClock(text);
  // Numbers that make a date are not tried as a time.
  const dateAlone = sure || zoneName ? undefined : search(text, undefined, request);
  const found = dateAlone ? undefined : (sure ?? spokenClockOf(text, languages));
  if (!found) return { reading: dateAlone, rest: text, hasTime: false };
  const [clock, rest] = takeClock(text, found, request);
  const named = zoneName ? { ...clock, zone: { ...clock.zone, names: [...clock.zone.names, zoneName] } } : clock;
  return { reading: search(rest, { ...found, clock: named, text }, request), rest, hasTime: true };
}

function readWithZoneName(text: string, request: Request): Reading | undefined {
  const tokens = tokenize(text);
  const key = ` ${tokens.map(({ key }) => key).join(' ')} `;
  for (const locale of request.settings.languages.zoneLocales(key)) {
    const [name, rest] = takeZoneName(text, tokens, locale) ?? [];
    const reading = name && readWithClock(rest!, request, name).reading;
    if (reading) return reading;
  }
  return undefined;
}

export function readWritten(text: string, request: Request): Reading {
  if (isFragment(text)) refuse('unrecognized', 'has a quotation mark or a bracket without its partner');
  const { reading, rest, hasTime } = readWithClock(text, request);
  if (reading) return reading;
  const tokens = tokenize(rest);
  if (!tokens.some(isWord)) throw NOT_A_DATE;
  // Names in words come from Intl, which is slow, so they are looked for only when all else fails.
  const withZone = hasTime ? readWithZoneName(text, request) : undefined;
  if (withZone) return withZone;
  throw explain(tokens, request.settings.languages);
}
