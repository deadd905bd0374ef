// Finds every way to give each word a meaning, with all the words in one language.
import { isDayPart, type DayPart } from '../time/day-part.js';
import { TIME_MARK, type Token } from './tokens.js';
import { inBoth, phrasesAt, unionOf, type Index, type Meaning, type Phrase } from './vocabulary.js';
import { ANY_ROLE, DAY_ROLE, FREE, Kind, LEADS_DAY, LEADS_YEAR, MONTH_ROLE, YEAR_ROLE } from './kinds.js';
import { regnalEra } from '../numbers/years.js';
import { isAlsoAm } from './customs.js';

/** A number or a month's name, which will be the year, the month or the day. */
export interface Slot {
  readonly value: number;
  /** 0 for a name. */
  readonly digits: number;
  /** The roles that the words beside it allow. */
  readonly roles: number;
  readonly gap: string;
  readonly followsWord: boolean;
  /** Where it stands in the text. For a name such as `thg 3`, where its number does. */
  readonly start: number;
}

export interface Labelling {
  readonly languages: bigint;
  readonly slots: readonly Slot[];
  readonly month: number | undefined;
  readonly weekday: number | undefined;
  readonly dayPart: DayPart | undefined;
  readonly era: number | undefined;
  readonly slotsBeforeEra: number;
}

/**
 * What the last token leads the next to be. After `number` a word may name that number's role. After `small` a number
 * is no bare year, and after `year` it is one. `time` is the time or its unit, and `join` must lead to the time.
 */
type Previous = 'number' | 'small' | 'year' | 'time' | 'join' | undefined;

const MAX_SLOTS = 3;

/** Short words in Latin letters, such as `m` for noon and `ch` for PM, also mean much else. */
export const isShortWord = (key: string): boolean => /^[a-z]{1,3}$/.test(key);

/** The languages in which a word is a weekday or a month. */
const languagesOfNames = (meanings: readonly Meaning[]): bigint =>
  unionOf(meanings.flatMap(({ kind, languages }) => (kind === Kind.Weekday || kind === Kind.Month ? languages : [])));

/** Spreading an object takes several times as long, and this is the search's commonest step. */
const changed = (
  { month, weekday, dayPart, era, slotsBeforeEra }: Labelling,
  languages: bigint,
  slots: readonly Slot[],
): Labelling => ({
  languages,
  slots,
  month,
  weekday,
  dayPart,
  era,
  slotsBeforeEra,
});

class Search {
  readonly found: Labelling[] = [];
  private readonly hasClock: boolean;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly index: Index,
    private readonly isNamed: boolean,
  ) {
    this.hasClock = tokens.some(({ key }) => key === TIME_MARK);
  }

  step(at: number, state: Labelling, previous?: Previous): void {
    const token = this.tokens[at];
    if (!token) {
      if (previous !== 'join') this.found.push(state);
      return;
    }
    if (token.key === TIME_MARK) return this.step(at + 1, state, 'time');

    // Longer names first, so that the likeliest reading comes first and words its error.
    for (const phrase of phrasesAt(this.tokens, at, this.index)) {
      for (const meaning of phrase.meanings) {
        const languages = inBoth(state.languages, meaning.languages);
        if (languages) this.takeWord(at, phrase, meaning, changed(state, languages, state.slots), previous);
      }
    }
    if (token.digits && previous !== 'join') {
      const roles = previous === 'year' ? YEAR_ROLE : ANY_ROLE;
      const { key, digits, gap, start } = token;
      this.takeSlot(
        at + 1,
        state,
        { value: +key, digits, roles, gap, followsWord: previous === 'small', start },
        'number',
      );
    }
  }

  private takeSlot(next: number, state: Labelling, slot: Slot, previous?: Previous): void {
    if (state.slots.length < MAX_SLOTS)
      this.step(next, changed(state, state.languages, [...state.slots, slot]), previous);
  }

  private takeWord(at: number, phrase: Phrase, meaning: Meaning, state: Labelling, previous: Previous): void {
    const { kind, value } = meaning;
    const { end } = phrase;
    const { gap } = this.tokens[at];
    const { start } = this.tokens[this.tokens[end - 1].digits ? end - 1 : at];
    if (kind === Kind.Join) return this.step(end, state, 'join');
    if (isDayPart(meaning)) return this.takeDayPart(at, end, meaning, state, previous);
    if (previous === 'join') return;

    switch (kind) {
      case Kind.Month:
      case Kind.ContestedMonth:
        if (!state.month && (kind === Kind.Month || this.isNamed))
          this.takeSlot(
            end,
            { ...state, month: value },
            { value, digits: 0, roles: MONTH_ROLE, gap, followsWord: false, start },
          );
        return;
      case Kind.Day:
        return this.takeSlot(end, state, { value, digits: 1, roles: DAY_ROLE, gap, followsWord: false, start });
      case Kind.Weekday:
        if (!state.weekday) this.step(end, { ...state, weekday: value });
        return;
      case Kind.Era:
        return this.takeEra(phrase, value, state);
      case Kind.Year:
        if (this.tokens[previous === 'number' ? at - 1 : end]?.digits === 4) this.step(end, state);
        return;
      case Kind.Unit:
        if (previous === 'time') this.step(end, state, 'time');
        return;
      case Kind.Small:
        return this.takeSmallWord(at, phrase, value, state, previous);
    }
  }

  private takeEra({ end, meanings }: Phrase, era: number, state: Labelling): void {
    const slotsBeforeEra = state.slots.length;
    // In front of a date, the Catalan `dc.` is Wednesday, even if that is wrong, and not AD.
    const languages = slotsBeforeEra ? state.languages : state.languages & ~languagesOfNames(meanings);
    if (languages && state.era === undefined && (!regnalEra(era) || this.tokens[end]?.digits))
      this.step(end, { ...state, languages, era, slotsBeforeEra }, regnalEra(era) && 'year');
  }

  private takeDayPart(at: number, end: number, dayPart: DayPart, state: Labelling, previous: Previous): void {
    if (state.dayPart) return;
    const { key } = this.tokens[at];
    const before = this.tokens[at - 1]?.key;
    if (!this.hasClock) {
      // Noon is a time by itself, but in `12 noon` the number is its hour.
      const isAlone = dayPart.kind === Kind.Moment && before !== '12' && (end > at + 1 || !isShortWord(key));
      if (isAlone) this.step(end, { ...state, dayPart });
      return;
    }
    // In `12:30 Uhr am 5. März`, the German `am` is no AM.
    const followsTime = isAlsoAm(key) && this.tokens[end] ? before === TIME_MARK : previous === 'time';
    if (followsTime || this.tokens[end]?.key === TIME_MARK || dayPart.kind === Kind.Period)
      this.step(end, { ...state, dayPart }, previous === 'join' ? previous : undefined);
  }

  private takeSmallWord(at: number, phrase: Phrase, flags: number, state: Labelling, previous: Previous): void {
    const { end, meanings } = phrase;
    const { slots } = state;
    const last = slots.at(-1);
    if (previous === 'number') {
      const roles = last!.roles & flags;
      if (roles) this.step(end, { ...state, slots: [...slots.slice(0, -1), { ...last!, roles }] }, 'small');
      return;
    }
    // A word that is also AM follows a time only in front of a day such as `5.`; anywhere else there, it is AM.
    const isHalfDay =
      this.tokens[at - 1]?.key === TIME_MARK && isAlsoAm(this.tokens[at].key) && this.tokens[end + 1]?.gap[0] !== '.';
    if (isHalfDay || !(flags & FREE)) return;
    // A word that is also a weekday or a month must not be passed over.
    const languages = state.languages & ~languagesOfNames(meanings);
    const leadsYear = last?.roles === MONTH_ROLE && !last.digits && (flags & (LEADS_YEAR | LEADS_DAY)) === LEADS_YEAR;
    if (languages) this.step(end, { ...state, languages }, leadsYear ? 'year' : 'small');
  }
}

/** `isNamed` says whether the caller named the languages. */
export function labellings(tokens: readonly Token[], index: Index, languages: bigint, isNamed: boolean): Labelling[] {
  const search = new Search(tokens, index, isNamed);
  search.step(0, {
    languages,
    slots: [],
    month: undefined,
    weekday: undefined,
    dayPart: undefined,
    era: undefined,
    slotsBeforeEra: 0,
  });
  return search.found;
}
