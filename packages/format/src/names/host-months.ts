import { gregorianFormat, partOf } from '@t/core/internal';
import { hasLetter, languageOf } from './locales.js';
import { SPELLINGS, withoutPreposition } from './spellings.js';

/**
 * The month's name as it stands beside a year: the words that differ from those half a year later.
 * It is the only way to the stand-alone name in Greek. Empty where the year is part of the word.
 */
export function nameBesideYear(format: Intl.DateTimeFormat, month: number): string {
  const [words, others] = [month - 1, (month + 5) % 12].map((index) =>
    format.format(Date.UTC(2001, index, 15)).split(' '),
  );
  const own = words.filter((word) => !others.includes(word));
  return own.length === 1 && words.length === 2 && !/\d/.test(own[0]) ? own[0] : '';
}

/** Every name that Intl has for a locale's months, and the extra spellings, each with its month. */
export function hostMonthNames(tag: string): [name: string, month: number][] {
  const names = Object.entries(SPELLINGS[languageOf(tag)] ?? {});
  for (const width of ['long', 'short'] as const) {
    // The name may depend on what stands beside it.
    for (const beside of [{}, { day: 'numeric' }, { year: 'numeric' }, { day: 'numeric', year: 'numeric' }] as const) {
      const format = gregorianFormat(tag, { month: width, ...beside });
      for (let month = 1; month <= 12; month++) {
        const millis = Date.UTC(2001, month - 1, 15);
        // In `ja` the month part is a bare number, and only the whole text, `1月`, is a name.
        const name =
          'day' in beside
            ? partOf(format, millis, 'month')
            : 'year' in beside
              ? nameBesideYear(format, month)
              : format.format(millis);
        if (hasLetter(name)) names.push([name, month], [withoutPreposition(name), month]);
      }
    }
  }
  return names;
}
