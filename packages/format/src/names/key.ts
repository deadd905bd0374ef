import { checkString } from '@t/core/internal';
import { caseFold } from './case-fold.js';

/** Compatibility forms become plain ones, and invisible marks go. */
export const normalize = (text: string): string =>
  checkString(text)
    .replace(/[’‘ʼʻ`´׳]/g, "'")
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();

/** Folds case, with the dotted and dotless i of Turkish as one letter. */
export const foldName = (text: string): string =>
  caseFold(text)
    .replace(/ı|i\u0307/g, 'i')
    .normalize();

/** What is left of a name when everything that does not tell names apart is taken away. */
export const nameKey = (name: string): string =>
  /^[a-z]+$/i.test(checkString(name)) ? name.toLowerCase() : foldName(normalize(name)).replace(/[.॰]$/, '');

/** Removes the accents of Latin, Greek and Cyrillic and the vowel points of Arabic, but no marks that are letters, as in Indic scripts. */
export const withoutAccents = (key: string): string =>
  key.normalize('NFD').replace(/[\u0300-\u036f\u064b-\u065f]/g, '');
