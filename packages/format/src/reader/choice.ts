// Weighs the ways to read a text, and takes a value only if the best ones agree.
import { LocalDate, Month, MonthDay, Year, YearMonth } from '@t/local';
import { languageOf } from '../names/locales.js';
import { describeCandidates } from '../names/month-names.js';
import { atClock, clockOf, type Clock } from './time/clock.js';
import type { Labelling } from './words/labelling.js';
import type { DateParts } from './numbers/parts.js';
import type { Reading, Value } from './result.js';
import { attempt, NOT_A_DATE, Refusal, refuse } from './refusal.js';
import { inBoth, namesIn, unionOf, type Languages } from './words/vocabulary.js';
import { Kind } from './words/kinds.js';
import { NO_ZONE } from './time/zone-text.js';

export interface Attempt {
  readonly labelling: Labelling;
  readonly parts: DateParts | Refusal;
}

interface Dated extends Attempt {
  readonly parts: DateParts;
}

/** What all the attempts at one text share. */
interface Scene {
  /** The best set of languages that any of them is in. */
  readonly tier: bigint;
  readonly clock: Clock | undefined;
  readonly languages: Languages;
  readonly text: string;
}

/** Words in Latin letters are shared by languages from all over the world, so they show a home only if just one has them. */
function homesOf(labelling: Labelling, { tier, languages, text }: Scene): readonly string[] {
  const mask = labelling.languages & tier;
  if (mask < 0) return languages.tags.slice(0, 1);
  const names = namesIn(languages.vocabulary(), mask);
  if (languages.tags.length) return languages.tags.filter((tag) => names.includes(languageOf(tag))).slice(0, 1);
  return names.length === 1 || /[^\P{L}\p{Script=Latin}]/u.test(text) ? names : [];
}

function valueOf({ year, month, day }: DateParts, labelling: Labelling, scene: Scene): Value {
  const { dayPart } = labelling;
  const date = year !== undefined && day !== undefined ? LocalDate.of(year, month!, day) : undefined;
  // Without a clock, the part of the day is noon or midnight.
  const clock = scene.clock ?? (dayPart && clockOf([`${dayPart.value}`], NO_ZONE));
  if (clock) {
    if (!date && day) refuse('incomplete', 'has a time but no year: set year');
    if (!date && (year ?? month) !== undefined) refuse('incomplete', 'has a time but only part of a date');
    return atClock(date, clock, () => homesOf(labelling, scene), dayPart);
  }
  if (date) return date;
  if (year !== undefined) return month ? YearMonth.of(year, month) : Year.of(year);
  if (day) return MonthDay.of(month!, day);
  throw month ? new Refusal('incomplete', 'has a month but no year or day') : NOT_A_DATE;
}

function contested(attempts: readonly Attempt[], { tier, languages }: Scene): Refusal {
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

const isDated = (one: Attempt): one is Dated => !(one.parts instanceof Refusal);

/** The attempts whose numbers make a date. */
function withDate(attempts: readonly Attempt[]): Dated[] {
  const valid = attempts.filter(isDated);
  const unchecked = valid.filter(({ parts }) => parts.isUnchecked);
  // `Mar 13/04` has a year, and no Spanish weekday. But the Catalan `dc., 10 de juny` has a weekday, and no era.
  const hasOtherForm = attempts.some(({ labelling }) => !labelling.weekday && labelling.era === undefined);
  return unchecked.length && !hasOtherForm ? unchecked : valid.filter(({ parts }) => !parts.isUnchecked);
}

/** A word for PM that ends a text is nothing else, though in Arabic it is also the word for AD. */
function preferDayPart(attempts: readonly Dated[], text: string): readonly Dated[] {
  const withHalfDay = attempts.filter(({ labelling }) => labelling.dayPart?.kind === Kind.HalfDay);
  return withHalfDay.length && /\u200b\D+$/.test(text) ? withHalfDay : attempts;
}

const readingOf = (value: Value, { evidence }: DateParts, languages: bigint, tier: bigint): Reading => ({
  value,
  languages: languages < 0n ? undefined : inBoth(languages, tier),
  evidence,
});

export function choose(attempts: readonly Attempt[], scene: Scene): Reading {
  const { tier } = scene;
  // One way to read a text leaves nothing to weigh.
  const [only] = attempts;
  if (attempts.length === 1 && isDated(only) && !only.parts.isUnchecked)
    return readingOf(valueOf(only.parts, only.labelling, scene), only.parts, only.labelling.languages, tier);

  const dated = withDate(attempts);
  if (!dated.length) throw attempts.find(({ parts }) => parts instanceof Refusal)?.parts ?? NOT_A_DATE;

  const [{ labelling: best, parts }] = dated;
  const rivals = attempts.filter(
    ({ labelling: { month, languages } }) =>
      month && best.month && month !== best.month && !(languages & best.languages & tier),
  );
  // A name stays contested when the date exists in only one of its meanings, since the day may be the mistake.
  if (rivals.some((rival) => (rival.parts as Refusal).code !== 'conflict')) throw contested(attempts, scene);

  // A meaning that does not go with the hour is dropped: the German `am` beside 17:00 is no AM.
  const likely = preferDayPart(dated, scene.text);
  const values = likely.map(({ labelling, parts }) => attempt(() => valueOf(parts, labelling, scene)));
  const valid = likely.filter((_, i) => !(values[i] instanceof Refusal));
  const [value, ...others] = values.filter((result): result is Value => !(result instanceof Refusal));
  if (!value) throw values[0];
  if (!others.every((other) => value.equals(other))) throw contested(valid, scene);

  // A weekday settles its own text, but proves no language: with a slip in the day it may fit the other month.
  const shared = unionOf([...valid, ...rivals].map(({ labelling }) => labelling.languages));
  return readingOf(value, parts, shared, tier);
}
