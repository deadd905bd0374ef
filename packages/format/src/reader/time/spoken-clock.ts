// Times without a colon, which only the words beside them tell from other numbers: `9 Uhr`, `晚上9点半`, `klo 9.30`.
import type { ClockText } from './clock.js';
import { isDayPart } from './day-part.js';
import { isShortWord } from '../words/labelling.js';
import type { Token } from '../words/tokens.js';
import { phrasesAt, type Index, type Meaning } from '../words/vocabulary.js';
import { Kind, Unit } from '../words/kinds.js';

/** A known word of the text, and the tokens that it spans. */
interface Found extends Meaning {
  readonly start: number;
  readonly end: number;
}

const isSmallNumber = (token: Token | undefined): boolean => token?.digits === 1 || token?.digits === 2;

/** Reads an hour's minutes and so on, after dots or units. Returns the parts, and the index of the token after them. */
function partsAt(text: string, tokens: readonly Token[], at: number, words: readonly Found[]): [string[], number] {
  const parts = [tokens[at].key];
  let next = at + 1;
  const takeNumber = (): number => parts.push(text.slice(tokens[next].start, tokens[next++].end));
  const unitAt = (start: number, unit: number): Found | undefined =>
    words.find((word) => word.start === start && word.kind === Kind.Unit && word.value === unit);
  const takeUnit = (unit: number): boolean => {
    const word = unitAt(next, unit);
    next = word?.end ?? next;
    return !!word;
  };
  const takeFraction = (): unknown => tokens[next]?.digits && /^[.,]$/.test(tokens[next].gap) && takeNumber();
  /** Without its unit, a number goes on the time only if it has two digits and starts no date. */
  const goesOn = (unit: number): boolean =>
    isSmallNumber(tokens[next]) &&
    (unitAt(next + 1, unit)
      ? /^\.? ?$/.test(tokens[next].gap)
      : tokens[next].digits === 2 && /^ ?$/.test(tokens[next].gap) && !/^[./-]$/.test(tokens[next + 1]?.gap ?? ''));

  while (parts.length < 3 && tokens[next]?.gap === '.' && tokens[next].digits === 2) takeNumber();
  if (parts.length === 3) takeFraction();
  if (parts.length > 1 || !takeUnit(Unit.Hour)) return [parts, next];

  if (takeUnit(Unit.HalfHour)) return [[...parts, '30'], next];
  if (!goesOn(Unit.Minute)) return [parts, next];
  takeNumber();
  const hasSeconds = (at: number): boolean => !!(unitAt(at + 1, Unit.Second) ?? unitAt(at + 2, Unit.Second));
  if (takeUnit(Unit.Minute) && isSmallNumber(tokens[next]) && hasSeconds(next)) {
    takeNumber();
    takeFraction();
    takeUnit(Unit.Second);
  }
  return [parts, next];
}

// What shows a number to be an hour, from weak to strong.
const BY_DOT = 1;
const BY_SHORT_WORD = 2;
const BY_DAY_PART = 3;
const BY_CLOCK_WORD = 4;

/** For the tokens from `at` until before `next`. 0 if nothing shows them to be a time. */
function rankOf(tokens: readonly Token[], words: readonly Found[], at: number, next: number): number {
  const isDotted = next > at + 1 && tokens[at + 1].digits > 0;
  const before = words.filter(({ end }) => end === at);
  const after = words.filter(({ start }) => start === next);
  const hasUnit =
    (next > at + 1 && !isDotted) || after.some(({ kind, value }) => kind === Kind.Unit && value === Unit.Hour);
  if (hasUnit || before.some(({ kind, value }) => kind === Kind.Join && (value || isDotted))) return BY_CLOCK_WORD;
  const dayParts = [...before, ...after].filter(isDayPart);
  if (dayParts.some(({ start, end }) => end > start + 1 || !isShortWord(tokens[start].key))) return BY_DAY_PART;
  if (dayParts.length) return BY_SHORT_WORD;
  return isDotted && at > 0 ? BY_DOT : 0;
}

/** The number that the words beside it show best to be an hour. */
export function findSpokenClock(
  text: string,
  tokens: readonly Token[],
  index: Index,
  accepted: bigint,
): ClockText | undefined {
  const words = tokens.flatMap((_, start) =>
    phrasesAt(tokens, start, index)
      .flatMap(({ meanings, end }) => meanings.map((meaning): Found => ({ ...meaning, start, end })))
      .filter(({ languages }) => languages & accepted)
      // One language's unit must not take the start of another's phrase, unless that is a month such as `M02`.
      .filter((word, _, [{ end }]) => word.kind !== Kind.Unit || word.end === end || tokens[end - 1].digits),
  );
  let best: { clock: ClockText; rank: number } | undefined;
  for (const [at, token] of tokens.entries()) {
    const isAttached = !!tokens[at - 1]?.digits && !/^[^/-]* $/.test(token.gap);
    if (!isSmallNumber(token) || isAttached) continue;
    const [parts, next] = partsAt(text, tokens, at, words);
    const goesOnAsDate = !!tokens[next]?.digits && /^[./]$/.test(tokens[next].gap);
    const rank = goesOnAsDate ? 0 : rankOf(tokens, words, at, next);
    // A day's part between two numbers goes with the later one if nothing follows: `2010. máj. 7. éjjel 10`.
    if (rank > (best?.rank ?? 0) || (rank === best?.rank && next === tokens.length))
      best = { clock: { parts, start: token.start, end: tokens[next - 1].end, needsDate: rank < BY_DAY_PART }, rank };
  }
  return best?.clock;
}
