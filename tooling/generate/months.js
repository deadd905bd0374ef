// The table of month names.
import { EVERYDAY_MONTHS } from './everyday-months.js';
import { hasLetter, joinRows, moduleOf, packKeys, sorted } from './packing.js';
import { gregorian, importSource, isModern, languages, localesOf, monthLists, olderNames } from './sources.js';

/** @type {typeof import('../../packages/format/dist/esm/names/key.js')} */
const { looseKey, nameKey } = await importSource('names/key.ts');
/** @type {typeof import('../../packages/format/dist/esm/names/spellings.js')} */
const { SPELLINGS, withoutPreposition } = await importSource('names/spellings.ts');

/** @param {string[]} names */
const keysOf = (names) => sorted(names.filter(hasLetter).map(nameKey));

/** @param {string} language */
function currentCells(language) {
  /** @type {string[][]} */
  const cells = Array.from({ length: 12 }, () => []);
  for (const names of localesOf(language).flatMap(monthLists))
    names.forEach((name, i) => cells[i].push(name, withoutPreposition(name)));
  for (const [name, month] of Object.entries(SPELLINGS[language] ?? {})) cells[month - 1].push(name);
  return cells.map(keysOf);
}

/** For each language, the keys of each month's names in the pinned release. */
export const currentMonths = Object.fromEntries(languages.map((language) => [language, currentCells(language)]));

/** @param {string} language */
function otherCells(language) {
  const everyday = EVERYDAY_MONTHS[language]?.split('|').map((cell) => cell.split(';'));
  if (everyday && everyday.length !== 12) throw new Error(`The everyday months of ${language} are not twelve`);
  const older = olderNames('months', language);
  return currentMonths[language].map((current, i) =>
    keysOf([...(older[i] ?? []), ...(everyday?.[i] ?? [])]).filter((key) => !current.includes(key)),
  );
}

/** @type {Map<string, { language: string, month: number }[]>} */
const meanings = new Map();
for (const language of languages)
  currentMonths[language].forEach((keys, month) =>
    keys.map(looseKey).forEach((key) => meanings.set(key, [...(meanings.get(key) ?? []), { language, month }])),
  );

/**
 * An older or everyday spelling must not take a name from the month that it means today. Nor must a rare language's
 * old short names, such as `min`, turn everyday words into months.
 * @param {string} key
 * @param {number} month
 * @param {string} language
 */
function contests(key, month, language) {
  const today = meanings.get(looseKey(key)) ?? [];
  if (today.some((meaning) => meaning.month === month && isModern(meaning.language))) return false;
  return today.some((meaning) => meaning.month !== month) || (!isModern(language) && /^[a-z]{1,3}$/.test(key));
}

/** @param {string} language */
export function monthRow(language) {
  const others = otherCells(language);
  const all = [...currentMonths[language], ...others].flat();
  if (new Set(all).size < all.length) throw new Error(`${language} gives one name to two months`);
  const cells = currentMonths[language].map((current, month) =>
    packKeys([...current, ...others[month].map((key) => (contests(key, month, language) ? `?${key}` : key))]),
  );
  return [language + (isModern(language) ? '*' : ''), ...cells].join('|');
}

/** @param {string[]} ordered The languages. */
export function monthTable(ordered) {
  return moduleOf([
    [
      'A row for each language: its code, `*` if modern, then the packed keys of each month. A key after `?` counts only where its language is named.',
      'MONTH_TABLE',
      joinRows(ordered.map(monthRow)),
    ],
  ]);
}

export function rivalLanguages() {
  const modern = languages.filter(isModern).map((language) => currentMonths[language]);
  /**
   * @param {string} key
   * @param {number} month
   */
  const meansOther = (key, month) =>
    modern.some((names) => names.flat().includes(key)) && !modern.some((names) => names[month].includes(key));
  /** @param {string} locale */
  const fullKeys = (locale) =>
    Array.from({ length: 12 }, (_, i) => nameKey(gregorian(locale).months.format.wide[i + 1]));
  return languages.filter((language) => !isModern(language) && fullKeys(language).some(meansOther));
}
