// A locale's own formats, by a template that lists the fields, such as `yMMM`.
import {
  checkString,
  DateTimeException,
  gregorianFormat,
  IllegalArgumentException,
  quote,
  ROOT,
  type Calendar,
} from '@t/core/internal';
import { quarterInYear } from '../../names/quarter-names.js';
import type { Element } from '../element.js';
import { QUARTER_LETTERS } from '../table-letters.js';
import { piecesIn, piecesOf, type Piece } from './localized-pieces.js';
import { dateTimeLetters, localizedElement, type Localized } from './localized.js';

const TEMPLATE =
  /^(?<era>G{0,5})(?<year>y*)(?<quarter>Q{0,5})(?<month>M{0,5})(?<week>w*)(?<weekday>E{0,5})(?<day>d{0,2})(?<period>B{0,5})(?<hour>[hHjC]{0,2})(?<minute>m{0,2})(?<second>s{0,2})(?<zone>[vz]{0,4})$/;

/** Each field's run of letters, which is empty where the template lacks the field. */
type Runs = Record<string, string>;

// By the length of a run.
const NUMBER_WIDTHS = [undefined, 'numeric', '2-digit'] as const;
const NAME_WIDTHS = [undefined, 'short', 'short', 'short', 'long', 'narrow'] as const;
const HOUR_CYCLES: Partial<Record<string, 'h12' | 'h23'>> = { h: 'h12', H: 'h23' };

function optionsOf(runs: Runs): Intl.DateTimeFormatOptions {
  const { era, year, month, weekday, day, period, hour, minute, second, zone } = runs;
  const zoneStyle = `${zone.length > 3 ? 'long' : 'short'}${zone[0] === 'v' ? 'Generic' : ''}` as const;
  return {
    era: NAME_WIDTHS[era.length],
    year: year.length > 2 ? 'numeric' : NUMBER_WIDTHS[year.length],
    month: (month.length > 2 ? NAME_WIDTHS : NUMBER_WIDTHS)[month.length],
    weekday: NAME_WIDTHS[weekday.length],
    day: NUMBER_WIDTHS[day.length],
    dayPeriod: NAME_WIDTHS[period.length],
    hour: NUMBER_WIDTHS[hour.length],
    hourCycle: HOUR_CYCLES[hour[0]],
    minute: NUMBER_WIDTHS[minute.length],
    second: NUMBER_WIDTHS[second.length],
    timeZoneName: zone ? zoneStyle : undefined,
  };
}

/** The root locale goes from the largest field to the smallest. */
function rootPattern({ era, year, month, weekday, day, hour, minute, second, zone }: Runs): string {
  const joined = (separator: string, ...parts: string[]): string => parts.filter(Boolean).join(separator);
  const isNumeric = month && month.length < 3 && (year || day);
  const date = isNumeric ? joined('-', year, 'MM', day && 'dd') : joined(' ', year, month, day);
  const isHalfDay = hour[0] === 'h';
  const time = joined(':', isHalfDay ? hour : hour && 'HH', minute && 'mm', second && 'ss');
  return joined(' ', era, joined(', ', date, weekday), time, isHalfDay ? 'a' : '', zone);
}

/** In a few locales, CLDR has the week's year in the place of the year. Asking V8 for the parts of that aborts it. */
function showsWeekYear(options: Intl.DateTimeFormatOptions, locale: string): boolean {
  const format = gregorianFormat(locale, options);
  return !format.format(Date.UTC(2026, 11, 31)).includes('26') || !format.format(Date.UTC(2027, 0, 1)).includes('27');
}

function templatePieces(template: string, runs: Runs, locale: string, calendar?: Calendar): Piece[] {
  const refuse = (reason: string): never => {
    throw new DateTimeException(`There is no format for ${quote(template)} in ${locale}: ${reason}`);
  };
  const { era, year, quarter, week, zone } = runs;
  if (week) refuse('Intl has none with a week');
  if (template === era + zone) refuse('it has no field of a date or a time');
  if (quarter && template !== year + quarter) refuse('a quarter goes only with a year');
  if (quarter) return piecesIn(year ? quarterInYear(quarter, locale).replace('y', year) : quarter);
  if (locale === ROOT) return piecesIn(rootPattern(runs));
  const options = optionsOf(runs);
  if (year && showsWeekYear(options, locale)) refuse("Intl's has the year of the week");
  return piecesOf(options, locale, calendar);
}

export function byTemplate(template: string): Localized {
  const runs = TEMPLATE.exec(checkString(template))?.groups;
  if (runs) return { key: template, piecesIn: (locale, calendar) => templatePieces(template, runs, locale, calendar) };
  throw new IllegalArgumentException(
    `Expected a template such as 'yMMMd', with its letters in the order GyQMwEdBjmsz, got ${quote(template)}`,
  );
}

export function templateElement(template: string): Element {
  const { Q } = QUARTER_LETTERS;
  return localizedElement(byTemplate(template), { ...dateTimeLetters(), Q });
}
