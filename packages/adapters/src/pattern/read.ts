import type { PlainLocalDate, PlainLocalDateTime } from '@t/core';
import { civilOf, dateExists, dateOf, timeOf } from '@t/core/internal';
import { namesOf } from './names.js';
import { fieldsOf } from './print.js';
import { fieldOf, isName, maxDigitsOf, replacePieces, type Field } from './runs.js';

/** As in `DateTimeFormatter`. */
const TWO_DIGIT_BASE = 2000;

const escape = (text: string): string => text.replace(/\W/g, '\\$&');

function scan(text: string, pattern: string, locale: string): Partial<Record<Field, number>> | undefined {
  const runs: string[] = [];
  const groupOf = (run: string): string => {
    runs.push(run);
    return isName(run) ? `(${namesOf(locale, run).map(escape).join('|')})` : `(\\d{${run.length},${maxDigitsOf(run)}})`;
  };
  const match = RegExp(`^${replacePieces(pattern, groupOf, escape)}$`, 'i').exec(text);
  const valueOf = (run: string, shown: string): number => {
    if (isName(run)) return namesOf(locale, run).findIndex((name) => name.toUpperCase() === shown.toUpperCase()) + 1;
    if (run === 'yy' || run === 'uu') return TWO_DIGIT_BASE + Number(shown);
    return Number(shown);
  };
  return match ? Object.fromEntries(runs.map((run, i) => [fieldOf(run), valueOf(run, match[i + 1])])) : undefined;
}

/**
 * Undefined if the text does not fit the pattern, or its date does not exist. Fields larger than those of the pattern
 * are today's, and smaller ones are at their least.
 */
export function readByPattern(
  text: string,
  pattern: string,
  locale: string,
  today: PlainLocalDate,
): PlainLocalDateTime | undefined {
  const given = scan(text, pattern, locale);
  if (!given) return undefined;
  const larger = civilOf(today);
  const {
    year = larger.year,
    month = 'year' in given ? 1 : larger.month,
    day = 'year' in given || 'month' in given ? 1 : larger.day,
    hours = 0,
    minutes = 0,
    seconds = 0,
    meridiem,
  } = given;
  if (!dateExists(year, month, day) || hours > 23 || minutes > 59 || seconds > 59) return undefined;
  const hour = meridiem && hours <= 12 ? (hours % 12) + (meridiem - 1) * 12 : hours;
  const dateTime = { date: dateOf(year, month, day), time: timeOf(hour, minutes, seconds, 0) };
  const found = fieldsOf(dateTime);
  const isOtherWeekday = given.day && given.weekDay && given.weekDay !== found.weekDay;
  return isOtherWeekday || (meridiem && meridiem !== found.meridiem) ? undefined : dateTime;
}
