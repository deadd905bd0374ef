// The text of a date, such as `Japanese Reiwa 6-03-01`.
import { accept, DateTimeException, digits, pad, position, reject, scanPair, skip } from '@t/core/internal';
import type { Era } from '../protocols.js';
import { dateIn, type CalendarRules } from './days.js';

const MAX_YEAR_DIGITS = 10;

export function printDateIn(calendar: CalendarRules, date: number): string {
  const { month, day } = calendar._civilOf(date);
  return `${calendar.getId()} ${calendar._eraAt(date)} ${calendar._yearOfEraAt(date)}-${pad(month)}-${pad(day)}`;
}

/** Steps over a word and the space after it, if they come next. */
function acceptWord(word: string): boolean {
  const start = position();
  const isNext = [...`${word} `].every(accept);
  if (!isNext) skip(start - position());
  return isNext;
}

export function checkInEra(calendar: CalendarRules, era: Era, date: number): number {
  if (era.equals(calendar._eraAt(date))) return date;
  throw new DateTimeException(`That day is ${printDateIn(calendar, date)}, outside the era ${era}`);
}

export function scanDateIn(calendar: CalendarRules): number {
  if (!acceptWord(calendar.getId())) reject(`'${calendar.getId()} '`);
  const era = calendar.eras().find((one) => acceptWord(`${one}`)) ?? reject(`one of ${calendar.eras().join(', ')}`);
  const year = calendar.prolepticYear(era, digits(1, MAX_YEAR_DIGITS) || reject('a year above 0'));
  return checkInEra(calendar, era, dateIn(calendar, year, scanPair('-'), scanPair('-')));
}
