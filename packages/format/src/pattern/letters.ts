// Turns a pattern into elements.
import * as core from '@t/core/internal';
import { checkString, IllegalArgumentException, quote } from '@t/core/internal';
import { FULL, NARROW, perLocale, SHORT, STANDALONE } from '../names/field-names.js';
import type { Element, Rule } from './element.js';
import { EXCEEDS_PAD, MAX_WIDTH, NORMAL, NOT_NEGATIVE } from './elements/number.js';
import { localizedOffset, offset } from './elements/offset.js';
import { literal } from './elements/structure.js';
import { dayPeriodText, text } from './elements/text.js';
import { zoneId, zoneText } from './elements/zone.js';
import { setDate, take } from './resolve/state.js';
import { append, appendFraction, appendNumber, closeSection, openSection, padNext, type Sequence } from './sequence.js';
import { weekRuleOf, weekRules, type WeekRules } from './week-rules.js';

const MAX_PATTERN_LENGTH = 1024;
const TWO_DIGIT_BASE = 2000;
/** The modified Julian day of 1970-01-01. */
const JULIAN_EPOCH = 40_587;

const modifiedJulianDayRule: Rule = {
  ...core.epochDayRule,
  label: 'ModifiedJulianDay',
  get: (date) => (date as number) + JULIAN_EPOCH,
  resolve: (resolution) => setDate(resolution, core.checkDate(take(resolution, modifiedJulianDayRule) - JULIAN_EPOCH)),
};

/** Stands for a week field until the locale is known. */
function weekField(name: keyof WeekRules): Rule {
  return {
    ...core.yearRule,
    label: name,
    forLocale: perLocale(undefined, (locale) => weekRules(weekRuleOf(locale))[name]),
  };
}

const RULES: Partial<Record<string, Rule>> = {
  G: core.eraRule,
  u: core.yearRule,
  y: core.yearOfEraRule,
  D: core.dayOfYearRule,
  M: core.monthOfYearRule,
  L: core.monthOfYearRule,
  d: core.dayOfMonthRule,
  g: modifiedJulianDayRule,
  Q: core.quarterOfYearRule,
  q: core.quarterOfYearRule,
  E: core.dayOfWeekRule,
  F: core.alignedDayOfWeekInMonthRule,
  a: core.amPmOfDayRule,
  h: core.clockHourOfAmPmRule,
  K: core.hourOfAmPmRule,
  k: core.clockHourOfDayRule,
  H: core.hourOfDayRule,
  m: core.minuteOfHourRule,
  s: core.secondOfMinuteRule,
  S: core.nanoOfSecondRule,
  A: core.milliOfDayRule,
  n: core.nanoOfSecondRule,
  N: core.nanoOfDayRule,
};
const WEEK_FIELDS: Partial<Record<string, keyof WeekRules>> = {
  Y: 'weekBasedYear',
  w: 'weekOfWeekBasedYear',
  W: 'weekOfMonth',
  e: 'dayOfWeek',
  c: 'dayOfWeek',
};

/** Every run of one letter that means something. */
const VALID_RUN =
  /^(?:([uyYgAnN])\1{0,18}|([GMLQqEeXxZ])\2{0,4}|([dwhKkHms])\3?|D{1,3}|S{1,9}|z{1,4}|[WFa]|c(c{2,4})?|B(B{3,4})?|VV|v(vvv)?|O(OOO)?)$/;
const WIDTH_BY_COUNT: Partial<Record<number, number>> = { 4: FULL, 5: NARROW };
const OFFSET_PATTERNS = ['+HHmm', '+HHMM', '+HH:MM', '+HHMMss', '+HH:MM:ss'];
const ZERO_OFFSETS = ['+00', '+0000', '+00:00', '+0000', '+00:00'];

function elementOf(letter: string, count: number): Element | undefined {
  const width = WIDTH_BY_COUNT[count] ?? SHORT;
  const style = 'Lqc'.includes(letter) ? width + STANDALONE : width;
  if ('GEa'.includes(letter) || (count > 2 && 'MLQqec'.includes(letter)))
    return text(RULES[letter] ?? core.dayOfWeekRule, style);
  switch (letter) {
    case 'B':
      return dayPeriodText(style);
    case 'V':
      return zoneId((zone) => zone);
    case 'v':
      return zoneText(count > 3 ? 'longGeneric' : 'shortGeneric');
    case 'z':
      return zoneText(count > 3 ? 'long' : 'short');
    case 'O':
      return localizedOffset(count > 3);
    case 'Z':
      if (count < 4) return offset('+HHMM', '+0000');
      return count === 4 ? localizedOffset(true) : elementOf('X', 5);
    case 'X':
      return offset(OFFSET_PATTERNS[count - 1], 'Z');
    case 'x':
      return offset(OFFSET_PATTERNS[count - 1], ZERO_OFFSETS[count - 1]);
  }
}

function appendRun(sequence: Sequence, letter: string, count: number): void {
  const element = elementOf(letter, count);
  if (element) return append(sequence, element);
  const rule = RULES[letter] ?? weekField(WEEK_FIELDS[letter]!);
  const add = (max?: number, sign: number = NOT_NEGATIVE, base?: number): void =>
    appendNumber(sequence, rule, count, max, sign, base);
  if (letter === 'S') appendFraction(sequence, rule, count, count, false);
  else if ('uyY'.includes(letter) && count === 2) add(2, NOT_NEGATIVE, TWO_DIGIT_BASE);
  else if ('uyY'.includes(letter)) add(MAX_WIDTH, count < 4 ? NORMAL : EXCEEDS_PAD);
  else if ('AnN'.includes(letter)) add(MAX_WIDTH);
  else if (WEEK_FIELDS[letter]) add(letter === 'w' ? 2 : count);
  else if (count === 1 || letter === 'g') add(MAX_WIDTH, NORMAL);
  else add(letter === 'D' ? 3 : 2);
}

/** Returns the pattern's letters, for the hints. */
export function appendPattern(sequence: Sequence, pattern: string): string {
  const refuse = (reason: string): never => {
    throw new IllegalArgumentException(`Invalid pattern ${quote(pattern)}: ${reason}`);
  };
  if (checkString(pattern).length > MAX_PATTERN_LENGTH) refuse(`it is longer than ${MAX_PATTERN_LENGTH} characters`);
  let letters = '';
  for (const [token, pad, run, letter, quoted] of pattern.matchAll(
    /(p*)(([A-Za-oq-z])\3*)|'((?:[^']|'')*)'(?!')|[^]/g,
  )) {
    if (run) {
      if (!VALID_RUN.test(run)) refuse(`'${run}' means nothing; put text in single quotes`);
      if (pad) padNext(sequence, pad.length, ' ');
      appendRun(sequence, letter, run.length);
      letters += letter;
    } else if (quoted !== undefined) append(sequence, literal(quoted.replaceAll("''", "'") || "'"));
    else if (token === '[') openSection(sequence);
    else if (token === ']' && sequence.length > 1) closeSection(sequence);
    else if (token === ']' || token === "'") refuse(`${token} has no partner`);
    else if (token === 'p') refuse('p must stand before a letter');
    else if ('{}#'.includes(token)) refuse(`${token} is reserved`);
    else append(sequence, literal(token));
  }
  return letters;
}
