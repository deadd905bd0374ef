// Prints the milliseconds of one thing that happens once in a process.
import { createRequire } from 'node:module';

/** @typedef {[prepare: () => unknown, run: (prepared: any) => unknown]} Case */

const require = createRequire(import.meta.url);
/**
 * @param {string[]} names
 * @returns {Case}
 */
const imports = (...names) => [() => undefined, () => Promise.all(names.map((name) => import(name)))];

/** @type {Record<string, Case>} */
const CASES = {
  'import @t/local': imports('@t/local'),
  'import @t/local/fns/local-date': imports('@t/local/fns/local-date'),
  'import core, local, offset and format': imports('@t/core', '@t/local', '@t/offset', '@t/format'),
  'require @t/local': [() => undefined, () => require('@t/local')],
  'require core, local, offset and format': [
    () => undefined,
    () => ['core', 'local', 'offset', 'format'].map((name) => require(`@t/${name}`)),
  ],
  'require luxon': [() => undefined, () => require('luxon')],
  'require js-joda': [() => undefined, () => require('@js-joda/core')],
  'import js-joda': imports('@js-joda/core'),
  'import js-joda with zones': imports('@js-joda/core', '@js-joda/timezone'),
  'import temporal-polyfill': imports('temporal-polyfill'),
  'import luxon': imports('luxon'),
  'import date-fns': imports('date-fns'),
  'import @internationalized/date': imports('@internationalized/date'),
  'first use of a zone': [
    () => import('@t/offset'),
    ({ ZonedDateTime, ZoneId }) => ZonedDateTime.now(ZoneId.of('Europe/Paris')),
  ],
  'first use of a zone, js-joda': [
    () => (require('@js-joda/timezone'), require('@js-joda/core')),
    ({ ZonedDateTime, ZoneId }) => ZonedDateTime.now(ZoneId.of('Europe/Paris')),
  ],
  'first use of a zone, luxon': [() => import('luxon'), ({ DateTime }) => DateTime.now().setZone('Europe/Paris')],
  'first month look-up, whole table': [
    () => import('@t/format/all-locales'),
    ({ monthNames }) => monthNames.get('MÄRZ'),
  ],
  'first month look-up, two locales of Intl': [
    () => import('@t/format'),
    ({ createMonthNames }) => createMonthNames(['de', 'en']).get('MÄRZ'),
  ],
  'first readDate with a name, whole table': [
    () => import('@t/format/all-locales'),
    ({ readDate }) => readDate('März 2010'),
  ],
};

if (process.argv[2]) {
  const [prepare, run] = CASES[process.argv[2]];
  const prepared = await prepare();
  const start = performance.now();
  await run(prepared);
  console.log(performance.now() - start);
} else console.log(JSON.stringify(Object.keys(CASES)));
