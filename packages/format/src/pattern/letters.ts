// Turns a pattern into elements.
import * as core from '@t/core/internal';
import { checkString, IllegalArgumentException, intlCache, MAX_TAGS, quote } from '@t/core/internal';
import type { ZoneNameStyle } from '@t/offset/internal';
import { EXCEEDS_PAD, fraction, MAX_WIDTH, NORMAL, NOT_NEGATIVE } from './elements/number.js';
import {
  eras,
  FULL,
  halfDays,
  monthsInDate,
  NARROW,
  plainQuarters,
  SHORT,
  STANDALONE,
  standaloneMonths,
  standaloneWeekdays,
  weekdaysInDate,
  type Namer,
} from '../names/field-names.js';
import type { Element, Rule } from './element.js';
import { localizedOffset, offset } from './elements/offset.js';
import { Literal } from './elements/structure.js';
import { dayPeriodText, text } from './elements/text.js';
import { zoneId } from './elements/zone-id.js';
import { hostZoneText } from './elements/zone-text.js';
import { modifiedJulianDay } from './julian-rules.js';
import { DATE_RESOLVERS } from './resolve/other-dates.js';
import { TIME_RESOLVERS } from './resolve/other-times.js';
import { CLOCK_RESOLVERS } from './resolve/time.js';
import {
  append,
  appendFixedFraction,
  appendNumber,
  closeSection,
  openSection,
  padNext,
  type Sequence,
} from './sequence.js';
import { weekRuleOf, weekRules, type WeekRules } from './week-rules.js';

const MAX_PATTERN_LENGTH = 1024;
const TWO_DIGIT_BASE = 2000;

const rulesIn = /* @__PURE__ */ intlCache<WeekRules>(MAX_TAGS);
const rulesFor = (locale: string): WeekRules => weekRules(weekRuleOf(locale));

/** Stands for a week field until the locale is known. */
function weekField(name: keyof WeekRules): Rule {
  return {
    ...core.yearRule,
    label: name,
    forLocale: (locale) => rulesIn(locale, rulesFor)[name],
  };
}

const WIDTH_BY_COUNT: Partial<Record<number, number>> = { 4: FULL, 5: NARROW };
const OFFSET_PATTERNS = ['+HHmm', '+HHMM', '+HH:MM', '+HHMMss', '+HH:MM:ss'];
const ZERO_OFFSETS = ['+00', '+0000', '+00:00', '+0000', '+00:00'];

/** Appends what a run of one letter stands for. */
type Appender = (sequence: Sequence, count: number) => void;

/** The lengths of a letter's run that mean something, and what it stands for. */
export type Letter = readonly [counts: readonly number[], append: Appender];

/** Gives the letters whose names may come from a table, which only some programs ship. */
export type MoreLetters = (letter: string) => Letter | undefined;

const upTo = (max: number): number[] => [...Array(max + 1).keys()];

const widthOf = (count: number): number => WIDTH_BY_COUNT[count] ?? SHORT;

const element =
  (make: (count: number) => Element): Appender =>
  (sequence, count) =>
    append(sequence, make(count));

const name = (rule: Rule, namer: Namer, form = 0): Appender =>
  element((count) => text(rule, widthOf(count) + form, namer));

const digits =
  (rule: Rule, max?: number, sign: number = NOT_NEGATIVE): Appender =>
  (sequence, count) =>
    appendNumber(sequence, rule, count, max, sign);

/** One letter takes a number of any width, and more take one of `max` digits at most. */
const value =
  (rule: Rule, max = 2): Appender =>
  (sequence, count) =>
    count === 1 ? appendNumber(sequence, rule) : appendNumber(sequence, rule, count, max, NOT_NEGATIVE);

const year =
  (rule: Rule): Appender =>
  (sequence, count) =>
    count === 2
      ? appendNumber(
          sequence,
          rule,
          2,
          2,
          NOT_NEGATIVE,
          (state) => state._tCalendar?._yearAtBase(rule.label) ?? TWO_DIGIT_BASE,
        )
      : appendNumber(sequence, rule, count, MAX_WIDTH, count < 4 ? NORMAL : EXCEEDS_PAD);

/** Up to two letters take a number, and more a name. */
const numberOr =
  (asNumber: Appender, asName: Appender): Appender =>
  (sequence, count) =>
    (count > 2 ? asName : asNumber)(sequence, count);

function localWeekday(namer: Namer, form?: number): Appender {
  const rule = weekField('dayOfWeek');
  return numberOr(
    (sequence, count) => appendNumber(sequence, rule, count, count, NOT_NEGATIVE),
    name(core.dayOfWeekRule, namer, form),
  );
}

/** A letter of the 24-hour clock brings the code that makes a time. */
const ofClock =
  (appender: Appender): Appender =>
  (sequence, count) => {
    sequence.times ??= CLOCK_RESOLVERS;
    appender(sequence, count);
  };

/** Any other letter of the time also brings the code that turns it into those. */
const ofTime =
  (appender: Appender): Appender =>
  (sequence, count) => {
    sequence.times = TIME_RESOLVERS;
    appender(sequence, count);
  };

/** A letter of the era or of the day of the year brings its resolver too. */
const ofOtherDate =
  (appender: Appender): Appender =>
  (sequence, count) => {
    sequence.dates = DATE_RESOLVERS;
    appender(sequence, count);
  };

const padding: Appender = (sequence, count) => padNext(sequence, count, ' ');

const isoOffset = (count: number): Element => offset(OFFSET_PATTERNS[count - 1], 'Z');

export const quarterLetter = (named: (style: number) => Element, form = 0): Letter => [
  upTo(5),
  numberOr(
    value(core.quarterOfYearRule),
    element((count) => named(widthOf(count) + form)),
  ),
];

export const zoneLetter = (named: (style: ZoneNameStyle) => Element, kind: '' | 'Generic' = ''): Letter => [
  kind ? [1, 4] : upTo(4),
  element((count) => named(`${count > 3 ? 'long' : 'short'}${kind}`)),
];

const hostQuarter = (style: number): Element => text(core.quarterOfYearRule, style, plainQuarters);

/** The other letters, from Intl alone. `table-letters.ts` has them with their tables. */
// @t:byLetter
export const HOST_LETTERS: Record<string, Letter> = {
  Q: /* @__PURE__ */ quarterLetter(hostQuarter),
  q: /* @__PURE__ */ quarterLetter(hostQuarter, STANDALONE),
  v: /* @__PURE__ */ zoneLetter(hostZoneText, 'Generic'),
  z: /* @__PURE__ */ zoneLetter(hostZoneText),
};

/**
 * Each letter's entry is the only way to what it needs, so the bundler plug-in can drop the rest. The names of months
 * have entries of their own, as many programs have only the numbers.
 */
// @t:byLetter
export const LETTERS: Record<string, Letter> = {
  G: [upTo(5), ofOtherDate(name(core.eraRule, eras))],
  u: [upTo(MAX_WIDTH), year(core.yearRule)],
  y: [upTo(MAX_WIDTH), ofOtherDate(year(core.yearOfEraRule))],
  Y: [upTo(MAX_WIDTH), year(weekField('weekBasedYear'))],
  M: [[1, 2], value(core.monthOfYearRule)],
  MMM: [[3, 4, 5], name(core.monthOfYearRule, monthsInDate)],
  L: [[1, 2], value(core.monthOfYearRule)],
  LLL: [[3, 4, 5], name(core.monthOfYearRule, standaloneMonths, STANDALONE)],
  w: [[1, 2], digits(weekField('weekOfWeekBasedYear'), 2)],
  W: [[1], digits(weekField('weekOfMonth'), 1)],
  D: [upTo(3), ofOtherDate(value(core.dayOfYearRule, 3))],
  d: [[1, 2], value(core.dayOfMonthRule)],
  F: [[1], value(core.alignedDayOfWeekInMonthRule)],
  g: [upTo(MAX_WIDTH), digits(modifiedJulianDay, MAX_WIDTH, NORMAL)],
  E: [upTo(5), name(core.dayOfWeekRule, weekdaysInDate)],
  e: [upTo(5), localWeekday(weekdaysInDate)],
  c: [[1, 3, 4, 5], localWeekday(standaloneWeekdays, STANDALONE)],
  a: [[1], ofTime(name(core.amPmOfDayRule, halfDays))],
  B: [[1, 4, 5], ofTime(element((count) => dayPeriodText(widthOf(count))))],
  h: [[1, 2], ofTime(value(core.clockHourOfAmPmRule))],
  K: [[1, 2], ofTime(value(core.hourOfAmPmRule))],
  k: [[1, 2], ofTime(value(core.clockHourOfDayRule))],
  H: [[1, 2], ofClock(value(core.hourOfDayRule))],
  m: [[1, 2], ofClock(value(core.minuteOfHourRule))],
  s: [[1, 2], ofClock(value(core.secondOfMinuteRule))],
  S: [
    upTo(9),
    ofClock((sequence, count) =>
      appendFixedFraction(sequence, fraction(core.nanoOfSecondRule, count, count, false), count),
    ),
  ],
  A: [upTo(MAX_WIDTH), ofTime(digits(core.milliOfDayRule))],
  n: [upTo(MAX_WIDTH), ofClock(digits(core.nanoOfSecondRule))],
  N: [upTo(MAX_WIDTH), ofTime(digits(core.nanoOfDayRule))],
  p: [upTo(MAX_PATTERN_LENGTH), padding],
  V: [[2], element(() => zoneId((zone) => zone))],
  O: [[1, 4], element((count) => localizedOffset(count > 3))],
  X: [upTo(5), element(isoOffset)],
  x: [upTo(5), element((count) => offset(OFFSET_PATTERNS[count - 1], ZERO_OFFSETS[count - 1]))],
  Z: [
    upTo(5),
    element((count) => {
      if (count < 4) return offset('+HHMM', '+0000');
      return count === 4 ? localizedOffset(true) : isoOffset(count);
    }),
  ],
};

/** The key in `LETTERS` for a run of a letter. */
export const keyOfRun = (letter: string, count: number): string =>
  count > 2 && (letter === 'M' || letter === 'L') ? letter.repeat(3) : letter;

const LOWER_CASE_BIT = 32;
const LOWER_A = 97;
const LOWER_Z = 122;

function isLetterAt(text: string, at: number): boolean {
  const lower = text.charCodeAt(at) | LOWER_CASE_BIT;
  return lower >= LOWER_A && lower <= LOWER_Z;
}

function refuse(pattern: string, reason: string): never {
  throw new IllegalArgumentException(`Invalid pattern ${quote(pattern)}: ${reason}`);
}

/** Appends a run of one letter, and returns its end. */
function appendRun(sequence: Sequence, pattern: string, start: number, more: MoreLetters): number {
  const letter = pattern[start];
  let end = start + 1;
  while (end < pattern.length && pattern[end] === letter) end++;
  const count = end - start;
  const meaning = (LETTERS[keyOfRun(letter, count)] as Letter | undefined) ?? more(letter);
  if (!meaning?.[0].includes(count)) {
    // `do` and `Do` are how other libraries write an ordinal.
    const fix = letter === 'o' ? 'use the layout part ordinalDay, or ' : '';
    refuse(pattern, `'${letter.repeat(count)}' means nothing; ${fix}put text in single quotes`);
  }
  if (letter === 'p' && !isLetterAt(pattern, end)) refuse(pattern, 'p must stand before a letter');
  meaning[1](sequence, count);
  return end;
}

/** Appends a text in single quotes, in which two of them stand for one, and returns its end. */
function appendQuoted(sequence: Sequence, pattern: string, start: number): number {
  let close = pattern.indexOf("'", start + 1);
  while (close > 0 && pattern[close + 1] === "'") close = pattern.indexOf("'", close + 2);
  if (close < 0) refuse(pattern, "' has no partner");
  append(sequence, new Literal(pattern.slice(start + 1, close).replaceAll("''", "'") || "'"));
  return close + 1;
}

function appendSign(sequence: Sequence, pattern: string, sign: string): void {
  if (sign === '[') openSection(sequence);
  else if (sign === ']' && sequence.open) closeSection(sequence);
  else if (sign === ']') refuse(pattern, '] has no partner');
  else if ('{}#'.includes(sign)) refuse(pattern, `${sign} is reserved`);
  else append(sequence, new Literal(sign));
}

export function appendPattern(sequence: Sequence, pattern: string, more: MoreLetters): void {
  if (checkString(pattern).length > MAX_PATTERN_LENGTH)
    refuse(pattern, `it is longer than ${MAX_PATTERN_LENGTH} characters`);
  for (let at = 0; at < pattern.length;) {
    if (isLetterAt(pattern, at)) at = appendRun(sequence, pattern, at, more);
    else if (pattern[at] === "'") at = appendQuoted(sequence, pattern, at);
    else appendSign(sequence, pattern, pattern[at++]);
  }
}
