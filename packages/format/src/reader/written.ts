// Dates as people write them: weighs every labelling of the words, and takes a value only if the best ones agree.
import { LocalDate, Month, MonthDay, Year, YearMonth } from '@t/local';
import { describeCandidates } from '../names/month-names.js';
import { atClock, takeClock, type Clock } from './clock.js';
import { otherCalendar, relativePhrase } from './foreign.js';
import { labellings, type Labelling } from './labelling.js';
import type { Order, Settings } from './options.js';
import type { Reading, Value } from './reading.js';
import { NOT_A_DATE, Refusal, refuse } from './refusal.js';
import { dateParts, isDotted, type DateParts } from './shapes.js';
import { isWord, loosened, tokenize, type Token } from './tokens.js';
import { EVERY_LANGUAGE, namesIn, type Languages } from './vocabulary.js';

interface Attempt {
  readonly labelling: Labelling;
  readonly parts: DateParts | Refusal;
}

const ANY_TIER = [EVERY_LANGUAGE];

function valueOf({ year, month, day }: DateParts, clock: Clock | undefined, halfDay: number | undefined): Value {
  const date = year !== undefined && day !== undefined ? LocalDate.of(year, month!, day) : undefined;
  if (clock)
    return date || (year ?? month) === undefined
      ? atClock(date, clock, halfDay)
      : refuse('incomplete', 'has a time but only part of a date');
  if (date) return date;
  if (year !== undefined) return month ? YearMonth.of(year, month) : Year.of(year);
  if (day) return MonthDay.of(month!, day);
  throw month ? new Refusal('incomplete', 'has a month but no year or day') : NOT_A_DATE;
}

function contested(attempts: Attempt[], tier: bigint, languages: Languages): Refusal {
  const rivals: bigint[] = [];
  for (const { labelling } of attempts)
    if (labelling.month) rivals[labelling.month] = (rivals[labelling.month] ?? 0n) | (labelling.languages & tier);
  const candidates = rivals.flatMap((mask, month) => [
    { month: Month.of(month), languages: namesIn(languages.vocabulary(), mask) },
  ]);
  if (candidates.length < 2) return new Refusal('unrecognized', 'can be read in more than one way');
  return Object.assign(new Refusal('ambiguous-month', `is ${describeCandidates(candidates)}: set locales`), {
    rivals: rivals.flat(),
  });
}

function choose(attempts: Attempt[], tier: bigint, clock: Clock | undefined, languages: Languages): Reading {
  // The German `am` beside an afternoon hour is a small word, not AM.
  const valid = attempts.filter(
    ({ labelling, parts }) =>
      !(parts instanceof Refusal) && !(attempts.length > 1 && labelling.halfDay === 0 && clock!.hour > 12),
  );
  const [best] = valid.length ? valid : attempts;
  // A name stays contested when the date exists in only one of its meanings, since the day may be the mistake.
  const isRival = ({ labelling, parts }: Attempt): boolean =>
    !!labelling.month &&
    !!best.labelling.month &&
    labelling.month !== best.labelling.month &&
    !(labelling.languages & best.labelling.languages & tier) &&
    (parts as Refusal).code !== 'conflict';
  if (valid.length && attempts.some(isRival)) throw contested(attempts, tier, languages);
  if (best.parts instanceof Refusal) throw best.parts;

  const value = valueOf(best.parts, clock, best.labelling.halfDay);
  let shared = best.labelling.languages;
  for (const { labelling, parts } of valid.slice(1)) {
    if (!value.equals(valueOf(parts as DateParts, clock, labelling.halfDay))) throw contested(valid, tier, languages);
    shared |= labelling.languages;
  }
  return {
    value,
    languages: shared < 0 ? undefined : shared & tier,
    provenOrder: best.parts.isProof ? (best.parts.shape as Order) : undefined,
    isDotted: isDotted(best.labelling.slots) && best.parts.shape[0] !== 'Y',
  };
}

function explain(tokens: Token[], languages: Languages, accepted: bigint): Refusal {
  const index = languages.vocabulary().index(true);
  const isKnown = (key: string): boolean => !!index.get(key)?.some((meaning) => meaning.languages & accepted);
  const keys = tokens.map((token) => loosened(token).key);
  const inPhrase = (i: number): boolean =>
    [2, 3, 4].some((length) =>
      Array.from({ length }, (_, back) => keys.slice(Math.max(0, i - back), i - back + length).join(' ')).some(isKnown),
    );
  const unknown = tokens.find((token, i) => isWord(token) && !isKnown(keys[i]) && !inPhrase(i));
  const where = languages.tags.length ? `${languages.tags.join(', ')}: add its language to locales` : 'any language';
  return (
    relativePhrase(tokens, languages.tags) ??
    otherCalendar(tokens, languages.tags) ??
    (unknown
      ? new Refusal('unknown-name', `has the word '${unknown.key}', which is not part of dates in ${where}`)
      : NOT_A_DATE)
  );
}

export function readWritten(text: string, settings: Settings, isThai: boolean): Reading {
  const { languages } = settings;
  const [clock, rest] = takeClock(text);
  const tokens = tokenize(rest);
  const hasWords = tokens.some(isWord);
  const tiers = hasWords ? languages.tiers(/^\d+ [^\d .]+ \d{4}$/.test(text)) : ANY_TIER;
  const accepted = tiers.reduce((all, tier) => all | tier);

  // Left-out accents count only where the exact words make no date.
  for (const isLoose of hasWords ? [false, true] : [false]) {
    const found = labellings(
      isLoose ? tokens.map(loosened) : tokens,
      hasWords ? languages.vocabulary().index(isLoose) : undefined,
      accepted,
    );
    const attempts = found
      .map((labelling) => ({ labelling, parts: dateParts(labelling, settings, isThai) }))
      .filter(({ parts }) => parts !== NOT_A_DATE);
    for (const tier of tiers) {
      const inTier = attempts.filter(({ labelling }) => labelling.languages & tier);
      if (!inTier.length) continue;
      // Nisan and Adar are Gregorian months in Turkish and Kurdish, so only the year gives such a date away.
      const foreign =
        inTier.some(({ labelling }) => labelling.month && labelling.slots.some(({ value }) => value > 3000)) &&
        otherCalendar(tokens, languages.tags);
      if (foreign) throw foreign;
      return choose(inTier, tier, clock, languages);
    }
  }
  throw hasWords ? explain(tokens, languages, accepted) : NOT_A_DATE;
}
