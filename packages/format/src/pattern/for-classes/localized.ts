// Localized formats, made by taking apart what Intl prints.
import * as core from '@t/core/internal';
import { FULL, namesOf, perLocale, PROBES, SHORT, STANDALONE } from '../../names/field-names.js';
import { gregorianFormat, partOf } from '../../names/locales.js';
import type { Element, Rule } from '../element.js';
import { literal } from '../elements/structure.js';
import { choices, dayPeriod, dayPeriodNames, entriesOf, named } from '../elements/text.js';
import { appendPattern } from '../letters.js';
import { append, finish, newSequence } from '../sequence.js';

type IntlStyle = Intl.DateTimeFormatOptions['dateStyle'];

/** A piece of a format: its pattern text, and the element to use where no pattern letter prints quite the same. */
type Piece = [pattern: string, element?: Element];

/** 2003-04-05T01:02:03Z: every number has one digit, so two digits show padding. */
const PROBE_MILLIS = 1_049_504_523_000;
const MILLIS_PER_HOUR = 3_600_000;
const NAMED: Partial<Record<string, [rule: Rule, inDate: string, alone: string]>> = {
  month: [core.monthOfYearRule, 'M', 'L'],
  weekday: [core.dayOfWeekRule, 'E', 'c'],
  era: [core.eraRule, 'G', 'G'],
  dayPeriod: [core.amPmOfDayRule, 'a', 'a'],
};

function namedPiece(format: Intl.DateTimeFormat, type: string, locale: string): Piece {
  const [rule, inDate, alone] = NAMED[type]!;
  const spaced = (text: string): string =>
    format.format(PROBE_MILLIS).includes('\u202f') ? text : text.replaceAll('\u202f', ' ');
  if (type === 'dayPeriod') {
    const periods = dayPeriodNames(format).map(spaced);
    if (new Set(periods).size > 2) return ['B', dayPeriod(() => [periods], true)];
  }
  const names = PROBES[rule.label]((millis) => spaced(partOf(format, millis, type)));
  const options = choices(entriesOf(names));
  const style =
    [FULL, SHORT, FULL + STANDALONE, SHORT + STANDALONE].find(
      (candidate) => `${namesOf(rule.label, candidate, locale)}` === `${names}`,
    ) ?? SHORT;
  const letter = style & STANDALONE ? alone : inDate;
  return [
    type === 'dayPeriod' ? letter : letter.repeat(style < SHORT ? 4 : 3),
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

function piecesOf(dateStyle: IntlStyle, timeStyle: IntlStyle, locale: string): Piece[] {
  const format = gregorianFormat(locale, { dateStyle, timeStyle });
  // V8 prints a plain space where its own parts have a narrow one, so literals come from the whole text.
  const whole = format.format(PROBE_MILLIS);
  let end = 0;
  return format.formatToParts(PROBE_MILLIS).map(({ type, value }): Piece => {
    const text = whole.slice(end, (end += value.length));
    if (type === 'literal')
      return [text.replaceAll("'", "''").replace(/[A-Za-z[\]{}#](.*[A-Za-z[\]{}#])?/, "'$&'"), literal(text, true)];
    if (type === 'timeZoneName') return [timeStyle === 'full' ? 'zzzz' : 'z'];
    if (!/^\d+$/.test(value)) return namedPiece(format, type, locale);
    if (type === 'year') return [value.length === 2 ? 'yy' : 'y'];
    return [(type === 'hour' ? hourLetter(format) : NUMBER_LETTERS[type]).repeat(value.length)];
  });
}

export function localizedPattern(dateStyle: IntlStyle, timeStyle: IntlStyle, locale: string): string {
  return piecesOf(dateStyle, timeStyle, locale)
    .map(([pattern]) => pattern)
    .join('');
}

export function localized(dateStyle: IntlStyle, timeStyle: IntlStyle): Element {
  const forLocale = perLocale(`Localized ${dateStyle} ${timeStyle}`, (locale) => {
    const sequence = newSequence();
    for (const [pattern, element] of piecesOf(dateStyle, timeStyle, locale)) {
      if (element) append(sequence, element);
      else appendPattern(sequence, pattern);
    }
    return finish(sequence);
  });
  return {
    format: (context) => forLocale(context.locale).format(context),
    parse: (context, text, position) => forLocale(context.locale).parse(context, text, position),
  };
}

export function intlStyles(...styles: (core.Enum | null | undefined)[]): [IntlStyle, IntlStyle] {
  const [dateStyle, timeStyle] = styles.map((style) =>
    style == null ? undefined : (core.checkType<core.Enum>(style, 'FormatStyle').name().toLowerCase() as IntlStyle),
  );
  if (dateStyle || timeStyle) return [dateStyle, timeStyle];
  throw new core.IllegalArgumentException('A localized format needs a date style or a time style');
}
