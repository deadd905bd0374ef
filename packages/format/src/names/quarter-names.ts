// The names of quarters, from a table of CLDR's, since Intl has none.
import { NARROW, namesOf, SHORT, STANDALONE } from './field-names.js';
import { rowsOf } from './packed.js';
import { QUARTER_TABLE } from './quarters.generated.js';
import { tableKeys, writtenSubtags } from './subtags.js';

function cellsOf(locale: string): string[] | undefined {
  const rows = rowsOf(QUARTER_TABLE);
  return tableKeys(writtenSubtags(locale))
    .map((key) => rows.find(([tags]) => tags.split(' ').includes(key)))
    .find(Boolean)
    ?.slice(1);
}

/** A cell is one text with `#` in the place of the quarter's number, or of the four words that follow it. */
function expand(cell: string): string[] {
  const [form, ...words] = cell.split(';');
  return ['', ...[1, 2, 3, 4].map((quarter) => form.replace('#', words[quarter - 1] ?? quarter))];
}

/** Indexed by the quarter. */
export function quarterNames(style: number, locale: string): string[] {
  const cells = style < NARROW ? cellsOf(locale) : undefined;
  if (!cells?.[0]) return namesOf('QuarterOfYear', style, locale);
  const [full, short, , , fullAlone, shortAlone] = cells;
  const [inDate, alone] = style < SHORT ? [full, fullAlone] : [short, shortAlone];
  return expand((style & STANDALONE && alone) || inDate);
}

/** The pattern of a quarter with its year, where `letters` is the run of `Q` to use. */
export function quarterInYear(letters: string, locale: string): string {
  const [, , short, full] = cellsOf(locale) ?? [];
  return ((letters.length > 3 && full) || short || 'y #').replace('#', letters);
}
