// Weighs the ways to read a text, and takes a value only if the best ones agree.
import { Month } from '@t/local';
import { languageOf } from '../names/locales.js';
import { describeCandidates } from '../names/month-names.js';
import { assemble, planOf } from './assemble.js';
import type { Request } from './options.js';
import type { Clock } from './time/clock.js';
import type { Labelling, Slot } from './words/labelling.js';
import type { DateParts } from './numbers/parts.js';
import type { Reading, Value } from './result.js';
import { attempt, NOT_A_DATE, Refusal } from './refusal.js';
import { inBoth, namesIn, unionOf } from './words/vocabulary.js';
import { Kind } from './words/kinds.js';
import { once } from './words/once.js';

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
  readonly request: Request;
  readonly text: string;
  /** Whether the text goes on after its time, but with no number. */
  readonly endsInWords: boolean;
  /** The roles of the text's digits, for slots in the order of a shape. Undefined if they cannot all be found. */
  rolesOf(slots: readonly Slot[], shape: string): string | undefined;
}

/** Words in Latin letters are shared by languages from all over the world, so they show a home only if just one has them. */
function homesOf(attempts: readonly Attempt[], { tier, request, text }: Scene): readonly string[] {
  const { languages } = request.settings;
  const fitting = attempts.filter((one) => isDated(one) || (one.parts as Refusal).code === 'conflict');
  const mask = unionOf(fitting.map(({ labelling }) => labelling.languages)) & tier;
  if (mask < 0) return languages.tags.slice(0, 1);
  const names = namesIn(languages.vocabulary(), mask);
  if (languages.tags.length) return languages.tags.filter((tag) => names.includes(languageOf(tag))).slice(0, 1);
  return names.length === 1 || /[^\P{L}\p{Script=Latin}]/u.test(text) ? names : [];
}

function contested(attempts: readonly Attempt[], { tier, request }: Scene): Refusal {
  const rivals: bigint[] = [];
  for (const { labelling } of attempts)
    if (labelling.month) rivals[labelling.month] = (rivals[labelling.month] ?? 0n) | (labelling.languages & tier);
  const candidates = rivals.flatMap((mask, month) => [
    { month: Month.of(month), languages: namesIn(request.settings.languages.vocabulary(), mask) },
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
function preferDayPart(attempts: readonly Dated[], { endsInWords }: Scene): readonly Dated[] {
  const withHalfDay = attempts.filter(({ labelling }) => labelling.dayPart?.kind === Kind.HalfDay);
  return withHalfDay.length && endsInWords ? withHalfDay : attempts;
}

export function choose(attempts: readonly Attempt[], scene: Scene): Reading {
  const { tier, clock, request } = scene;
  const homes = once(() => homesOf(attempts, scene));
  const valueOf = ({ parts, labelling }: Dated): Value => assemble(parts, clock, labelling, homes);
  function readingOf(value: Value, { parts, labelling }: Dated, languages: bigint): Reading {
    const roles = scene.rolesOf(labelling.slots, parts.shape);
    return {
      value,
      languages: languages < 0n ? undefined : inBoth(languages, tier),
      evidence: parts.evidence,
      plan: roles === undefined ? undefined : planOf(roles, parts, clock, labelling, homes, request),
    };
  }

  // One way to read a text leaves nothing to weigh.
  const [only] = attempts;
  if (attempts.length === 1 && isDated(only) && !only.parts.isUnchecked)
    return readingOf(valueOf(only), only, only.labelling.languages);

  const dated = withDate(attempts);
  if (!dated.length) throw attempts.find(({ parts }) => parts instanceof Refusal)?.parts ?? NOT_A_DATE;

  const [{ labelling: best }] = dated;
  const rivals = attempts.filter(
    ({ labelling: { month, languages } }) =>
      month && best.month && month !== best.month && !(languages & best.languages & tier),
  );
  // A name stays contested when the date exists in only one of its meanings, since the day may be the mistake.
  if (rivals.some((rival) => (rival.parts as Refusal).code !== 'conflict')) throw contested(attempts, scene);

  // A meaning that does not go with the hour is dropped: the German `am` beside 17:00 is no AM.
  const likely = preferDayPart(dated, scene);
  const values = likely.map((one) => attempt(() => valueOf(one)));
  const valid = likely.filter((_, i) => !(values[i] instanceof Refusal));
  const [value, ...others] = values.filter((result): result is Value => !(result instanceof Refusal));
  if (!value) throw values[0];
  if (!others.every((other) => value.equals(other))) throw contested(valid, scene);
  // With other numbers, these might not agree.
  if (likely.some(({ labelling }) => labelling.dayPart !== likely[0].labelling.dayPart)) request.pinned += 'h';
  if (valid.some(({ parts }) => parts.shape !== valid[0].parts.shape)) request.pinned += 'YMD';

  // A weekday settles its own text, but proves no language: with a slip in the day it may fit the other month.
  const shared = unionOf([...valid, ...rivals].map(({ labelling }) => labelling.languages));
  return readingOf(value, valid[0], shared);
}
