import { checkString } from '@t/core/internal';

/**
 * Unicode's full case folding, for comparing texts whatever their case. It is not `toLowerCase`.
 *
 * @example
 * caseFold('Straße') === caseFold('STRASSE'); // true
 */
export function caseFold(text: string): string {
  // A round trip through upper case gives the folding of all but dotless ı, final ς, and Cherokee, which folds to upper case.
  return checkString(text)
    .replace(/[^ı]+/g, (run) => run.toLowerCase().toUpperCase().toLowerCase())
    .replace(/ς/g, 'σ')
    .replace(/[\u13f8-\u13fd\uab70-\uabbf]/g, (letter) => letter.toUpperCase());
}
