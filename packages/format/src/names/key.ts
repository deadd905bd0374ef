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

/** Letters that another keyboard has in their place: Persian and Urdu for Arabic, and English for those with a stroke. */
const STAND_INS: Record<string, string> = { ی: 'ي', ى: 'ي', ک: 'ك', ة: 'ه', ہ: 'ه', ł: 'l', ø: 'o', đ: 'd' };

/**
 * Removes what people leave out or type another way: the accents of Latin, Greek and Cyrillic, the vowel points and
 * stretching of Arabic, the dot below in Devanagari, and there a nasal's two spellings. Marks that are letters stay.
 */
export const looseKey = (key: string): string =>
  key
    .normalize('NFD')
    .replace(/[\u0300-\u036f\u064b-\u065f]|\u0640|\u093c/g, '')
    .replace(/[नम]\u094d/g, '\u0902')
    .replace(/[^ -~]/g, (letter) => STAND_INS[letter] ?? letter);
