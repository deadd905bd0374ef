// Usage: npm run generate:older. Fetches earlier releases of CLDR, and writes the names that the pinned release no longer
// has to older-names.json. They are 60 MB of downloads and never change, so only the result is checked in.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { output, removeScratchFolders, scratchFolder } from '../workspace/project.js';
import { gregorian, importSource, languageOf, languages, localesOf, WEEKDAYS } from './sources.js';

/** The first that npm has, then every second one. JDK 11 has CLDR 33, JDK 17 has 39, JDK 21 has 43 and JDK 25 has 47. */
const RELEASES = '27.0.3 29.0.0 31.0.1 33.0.0 35.1.0 37.0.0 39.0.0 41.0.0 43.1.0 45.0.0 47.0.0'.split(' ');
/** @type {Record<string, (string | number)[]>} */
const FIELDS = { months: Array.from({ length: 12 }, (_, i) => i + 1), days: WEEKDAYS, dayPeriods: ['am', 'pm'] };

const { nameKey } = await importSource('names/key.ts');

/**
 * Each name's key, with the index of its value. Root's stand-ins, such as `M01`, are no names.
 * @param {any} calendar
 * @param {string} field
 * @returns {{ key: string, index: number }[]}
 */
const namesOf = (calendar, field) =>
  Object.values(calendar[field])
    .flatMap(({ wide, abbreviated }) => [wide, abbreviated])
    .flatMap((names) => FIELDS[field].map((value, index) => ({ key: nameKey(names[value]), index })))
    .filter(({ key }) => /\p{L}/u.test(key) && !/^m\d\d$/.test(key));

/** @param {string} release */
function calendarsOf(release) {
  const folder = scratchFolder();
  const tarball = output(folder, 'npm', 'pack', '--silent', `cldr-dates-full@${release}`).trim();
  output(folder, 'tar', '-xzf', tarball);
  const main = join(folder, 'package/main');
  return readdirSync(main).map((locale) => {
    const [{ dates }] = Object.values(JSON.parse(readFileSync(join(main, locale, 'ca-gregorian.json'), 'utf8')).main);
    return { language: languageOf(locale), calendar: dates.calendars.gregorian };
  });
}

process.on('exit', removeScratchFolders);
const older = RELEASES.toReversed().flatMap(calendarsOf);
/** @type {Record<string, any>} */
const found = { notice: 'From Unicode CLDR, under the Unicode licence in packages/format/LICENSE.' };
for (const field of Object.keys(FIELDS)) {
  found[field] = {};
  for (const language of languages) {
    // Where a name has changed its meaning, the later one holds.
    const known = new Set(
      localesOf(language).flatMap((locale) => namesOf(gregorian(locale), field).map(({ key }) => key)),
    );
    /** @type {string[][]} */
    const cells = FIELDS[field].map(() => []);
    for (const { calendar } of older.filter((locale) => locale.language === language)) {
      for (const { key, index } of namesOf(calendar, field)) {
        if (!known.has(key)) cells[index].push(key);
        known.add(key);
      }
    }
    if (cells.flat().length) found[field][language] = cells.map((keys) => keys.sort().join(';')).join('|');
  }
}
writeFileSync(new URL('older-names.json', import.meta.url), `${JSON.stringify(found, null, 2)}\n`);
