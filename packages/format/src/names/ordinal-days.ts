// The days of a month as ordinals, from a table of CLDR's, since Intl has no endings.
import { noDataFor } from '@t/core/internal';
import { byValue } from './field-names.js';
import { languageOf } from './locales.js';
import { ORDINAL_DAY_TABLE } from './ordinal-days.generated.js';

/** Indexed by the day. */
export function ordinalDays(tag: string): string[] {
  const rows = ORDINAL_DAY_TABLE.split('\n').map((row) => row.split('|'));
  const [, usual, ...forms] =
    rows.find(([languages]) => languages.split(' ').includes(languageOf(tag))) ?? noDataFor(tag);
  return byValue(1, 31, (day) => (forms[day - 1] || usual).replace('#', `${day}`));
}
