import type { AdapterFormats, FieldFormatTokenMap } from '@mui/x-date-pickers/models';
import { datePatternOf } from '../pattern/names.js';
import { fieldOf, isName, maxDigitsOf, RUNS } from '../pattern/runs.js';

export const tokenMap = (): FieldFormatTokenMap =>
  Object.fromEntries(
    Object.values(RUNS)
      .flat()
      .map((run) => [
        run,
        { sectionType: fieldOf(run), contentType: isName(run) ? 'letter' : 'digit', maxLength: maxDigitsOf(run) },
      ]),
  );

export function formatsIn(locale: string): AdapterFormats {
  const keyboardDate = datePatternOf(locale, 'numeric');
  return {
    year: 'yyyy',
    month: 'LLLL',
    monthShort: 'MMM',
    dayOfMonth: 'd',
    dayOfMonthFull: 'd',
    weekday: 'cccc',
    weekdayShort: 'ccccc',
    hours24h: 'HH',
    hours12h: 'hh',
    meridiem: 'a',
    minutes: 'mm',
    seconds: 'ss',
    fullDate: datePatternOf(locale, 'short'),
    keyboardDate,
    shortDate: 'MMM d',
    normalDate: 'd MMMM',
    normalDateWithWeekday: 'EEE, MMM d',
    fullTime12h: 'hh:mm a',
    fullTime24h: 'HH:mm',
    keyboardDateTime12h: `${keyboardDate} hh:mm a`,
    keyboardDateTime24h: `${keyboardDate} HH:mm`,
  };
}
