import { gregorianFormat, hasLetter, languageOf, partOf } from './locales.js';
import { SPELLINGS, withoutPreposition } from './spellings.js';

/** Every name that Intl has for a locale's months, and the extra spellings, each with its month. */
export function hostMonthNames(tag: string): [name: string, month: number][] {
  const names = Object.entries(SPELLINGS[languageOf(tag)] ?? {});
  for (const width of ['long', 'short'] as const) {
    // The name may depend on what stands beside it.
    for (const beside of [{}, { day: 'numeric' }, { day: 'numeric', year: 'numeric' }] as const) {
      const format = gregorianFormat(tag, { month: width, ...beside });
      for (let month = 1; month <= 12; month++) {
        const millis = Date.UTC(2001, month - 1, 15);
        // In `ja` the month part is a bare number, and only the whole text, `1月`, is a name.
        const name = Object.keys(beside).length ? partOf(format, millis, 'month') : format.format(millis);
        if (hasLetter(name)) names.push([name, month], [withoutPreposition(name), month]);
      }
    }
  }
  return names;
}
