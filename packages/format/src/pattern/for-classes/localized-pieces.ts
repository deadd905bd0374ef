// Takes apart what Intl prints, to find a locale's format.
import * as core from '@t/core/internal';
import { gregorianFormat, partOf, type Calendar } from '@t/core/internal';
import { FULL, halfDays, namesOf, NARROW, PROBES, SHORT, STANDALONE } from '../../names/field-names.js';
import { partsOf } from '../../names/locales.js';
import type { Element, Rule } from '../element.js';
import { Literal } from '../elements/structure.js';
import { choices, dayPeriod, dayPeriodNames, entriesOf, named } from '../elements/text.js';

/** A piece of a format: its pattern text, and the element to use where no pattern letter prints quite the same. */
export type Piece = [pattern: string, element?: Element];

/**
 * 2022-04-05T01:02:03Z. In each calendar, the year does not have two digits and every other number has one. So two digits
 * show padding, or a year that is cut.
 */
const PROBE_MILLIS = 1_649_120_523_000;
const MILLIS_PER_HOUR = 3_600_000;
const NAMED: Partial<Record<string, [rule: Rule, inDate: string, alone: string]>> = {
  month: [core.monthOfYearRule, 'M', 'L'],
  weekday: [core.dayOfWeekRule, 'E', 'c'],
  era: [core.eraRule, 'G', 'G'],
  dayPeriod: [core.amPmOfDayRule, 'a', 'a'],
};

/** For a full, a short and a narrow name. */
const LETTER_COUNTS = [4, 3, 5];

function namedPiece(format: Intl.DateTimeFormat, type: string, locale: string): Piece {
  const [rule, inDate, alone] = NAMED[type]!;
  const spaced = (text: string): string =>
    format.format(PROBE_MILLIS).includes('\u202f') ? text : text.replaceAll('\u202f', ' ');
  if (type === 'dayPeriod') {
    const periods = dayPeriodNames(format).map(spaced);
    if (new Set(periods).size > 2) return ['B', dayPeriod(() => [periods], true)];
  }
  const names = PROBES[rule.label]((millis) => spaced(partOf(format, millis, type)));
  // Korean has `PM` in the formats of some hosts, and `오후` in the JDK's.
  const options = choices([...entriesOf(type === 'dayPeriod' ? halfDays(locale) : []), ...entriesOf(names)]);
  const style =
    [FULL, SHORT, FULL + STANDALONE, SHORT + STANDALONE, NARROW].find(
      (candidate) => `${namesOf(rule.label, candidate, locale)}` === `${names}`,
    ) ?? SHORT;
  const letter = style & STANDALONE ? alone : inDate;
  return [
    type === 'dayPeriod' ? letter : letter.repeat(LETTER_COUNTS[style >> 1]),
    named(
      rule,
      (value) => names[value as number],
      () => options,
      true,
    ),
  ];
}

const NUMBER_LETTERS: Record<string, string> = { month: 'M', day: 'd', minute: 'm', second: 's' };

function hourLetter(format: Intl.DateTimeFormat): string {
  const hourAt = (hour: number): number => Number(partOf(format, hour * MILLIS_PER_HOUR, 'hour'));
  const startsAtZero = hourAt(0) === 0;
  if (hourAt(13) === 13) return startsAtZero ? 'H' : 'k';
  return startsAtZero ? 'K' : 'h';
}

const ZONE_PATTERNS: Partial<Record<string, string>> = { full: 'zzzz', longGeneric: 'vvvv', shortGeneric: 'v' };

function zonePattern({ timeStyle, timeZoneName }: Intl.DateTimeFormatOptions): string {
  return timeZoneName === 'long' ? 'zzzz' : (ZONE_PATTERNS[timeStyle ?? timeZoneName!] ?? 'z');
}

export function piecesOf(options: Intl.DateTimeFormatOptions, locale: string, calendar?: Calendar): Piece[] {
  const format = calendar?._format(locale, options) ?? gregorianFormat(locale, options);
  // V8 prints a plain space where its own parts have a narrow one, so literals come from the whole text.
  const whole = format.format(PROBE_MILLIS);
  let end = 0;
  return partsOf(format, PROBE_MILLIS).map(({ type, value }): Piece => {
    const text = whole.slice(end, (end += value.length));
    if (type === 'literal')
      return [text.replaceAll("'", "''").replace(/[A-Za-z[\]{}#](.*[A-Za-z[\]{}#])?/, "'$&'"), new Literal(text, true)];
    if (type === 'timeZoneName') return [zonePattern(options)];
    if (!/^\d+$/.test(value)) return calendar?._piece(type, format, locale) ?? namedPiece(format, type, locale);
    if (type === 'year') return [value.length === 2 ? 'yy' : 'y'];
    return [(type === 'hour' ? hourLetter(format) : NUMBER_LETTERS[type]).repeat(value.length)];
  });
}

/** The pieces of a pattern that has only letters, signs and text in quotes. */
export const piecesIn = (pattern: string): Piece[] =>
  pattern
    .match(/([A-Za-z])\1*|'[^']*'|[^A-Za-z']+/g)!
    .map((text) => (/^[A-Za-z]/.test(text) ? [text] : [text, new Literal(text.replaceAll("'", ''), true)]));
