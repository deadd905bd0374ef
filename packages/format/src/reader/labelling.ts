// Finds every way to give each word a meaning, with all the words in one language.
import { TIME_MARK } from './clock.js';
import type { Token } from './tokens.js';
import type { Index, Meaning } from './vocabulary.js';
import { ANY_ROLE, FREE, Kind, MONTH } from './words.js';

/** A number or a month's name, which will be the year, the month or the day. */
export interface Slot {
  readonly value: number;
  /** 0 for a name. */
  readonly digits: number;
  /** The roles that the word after it allows. */
  readonly roles: number;
  readonly gap: string;
  readonly followsWord: boolean;
}

export interface Labelling {
  readonly languages: bigint;
  readonly slots: readonly Slot[];
  readonly month?: number;
  readonly weekday?: number;
  readonly halfDay?: number;
  readonly era?: number;
}

const MAX_SLOTS = 3;

export function labellings(tokens: readonly Token[], index: Index | undefined, languages: bigint): Labelling[] {
  const found: Labelling[] = [];

  /** `previous` is what the token before was taken for. */
  function step(at: number, state: Labelling, previous?: 'number' | 'small'): void {
    const token = tokens[at];
    if (!token) return void found.push(state);
    if (token.key === TIME_MARK) return step(at + 1, state);

    // Longer names first, so that the likeliest reading comes first and words its error.
    const phrases: [Meaning[], number][] = [];
    for (let end = at + 1, key = token.key, meanings; (meanings = index?.get(key)); key += ` ${tokens[end++].key}`) {
      phrases.unshift([meanings, end]);
      if (end === tokens.length) break;
    }
    for (const [meanings, end] of phrases) {
      for (const meaning of meanings) {
        const next = withMeaning(state, meaning, meanings, at, end, previous === 'number');
        if (next) step(end, next, meaning.kind === Kind.Small ? 'small' : undefined);
      }
    }
    if (token.digits && state.slots.length < MAX_SLOTS) {
      const slot = {
        value: +token.key,
        digits: token.digits,
        roles: ANY_ROLE,
        gap: token.gap,
        followsWord: previous === 'small',
      };
      step(at + 1, changed(state, state.languages, [...state.slots, slot]), 'number');
    }
  }

  function withMeaning(
    state: Labelling,
    { kind, value, languages }: Meaning,
    others: Meaning[],
    at: number,
    end: number,
    followsNumber: boolean,
  ): Labelling | undefined {
    const shared = state.languages & languages;
    const { slots } = state;
    if (!shared) return undefined;
    switch (kind) {
      case Kind.Month:
        if (state.month || slots.length === MAX_SLOTS) return undefined;
        return changed(
          state,
          shared,
          [...slots, { value, digits: 0, roles: MONTH, gap: tokens[at].gap, followsWord: false }],
          'month',
          value,
        );
      case Kind.Weekday:
        return state.weekday ? undefined : changed(state, shared, slots, 'weekday', value);
      case Kind.Era:
        return state.era === undefined ? changed(state, shared, slots, 'era', value) : undefined;
      case Kind.HalfDay:
        return state.halfDay === undefined && (tokens[at - 1]?.key === TIME_MARK || tokens[end]?.key === TIME_MARK)
          ? changed(state, shared, slots, 'halfDay', value)
          : undefined;
      default: {
        if (followsNumber)
          return value & ANY_ROLE
            ? changed(state, shared, [...slots.slice(0, -1), { ...slots.at(-1)!, roles: value & ANY_ROLE }])
            : undefined;
        // The German `am` follows a time only in front of a day such as `5.`; anywhere else there, it is AM.
        const isHalfDay =
          tokens[at - 1]?.key === TIME_MARK && tokens[at].key === 'am' && tokens[end + 1]?.gap[0] !== '.';
        if (isHalfDay || !(value & FREE)) return undefined;
        // A word that is also a weekday or a month must not be passed over.
        const rest = others.reduce(
          (left, other) => (other.kind === Kind.Weekday || other.kind === Kind.Month ? left & ~other.languages : left),
          shared,
        );
        return rest ? changed(state, rest, slots) : undefined;
      }
    }
  }

  step(0, { languages, slots: [], month: undefined, weekday: undefined, halfDay: undefined, era: undefined });
  return found;
}

function changed(
  state: Labelling,
  languages: bigint,
  slots: readonly Slot[],
  field?: 'month' | 'weekday' | 'halfDay' | 'era',
  value?: number,
): Labelling {
  const next = { languages, slots, month: state.month, weekday: state.weekday, halfDay: state.halfDay, era: state.era };
  if (field) next[field] = value;
  return next;
}
