// Times the everyday app's jobs and the texts of Intl for one contender.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { briefly, timeCalls } from './harness.js';
import { WORKLOADS } from './inputs.js';

// The expected results are those of this zone.
process.env.TZ = 'America/New_York';

const NANOS_PER_JOB = 100e6;
const name = process.argv[2];
const app = await import(`../size/everyday/${name}.js`);
const cases = JSON.parse(readFileSync(new URL('../size/everyday/cases.json', import.meta.url), 'utf8'));
/** @type {Record<string, number>} */
const report = {};
for (const { job, args, output } of cases) {
  const [nanos, [result]] = await timeCalls(
    (list) => app[job](...list),
    Array(32).fill([args]),
    briefly(NANOS_PER_JOB),
  );
  deepStrictEqual(result, output);
  report[job] = nanos;
}

const LOCALE_TEXTS = {
  'toLocaleString, a long date': { dateStyle: 'long' },
  'toLocaleString, weekday and month': { weekday: 'short', day: 'numeric', month: 'long' },
};
const { localeText } = (await import(`./contenders/${name}.js`)).default;
const [prepare, run] = localeText;
for (const [title, options] of Object.entries(LOCALE_TEXTS)) {
  const inputs = WORKLOADS.parseDate[1].slice(0, 32).map(([text], i) => [prepare(text), i % 2 ? 'de' : 'en-GB']);
  [report[title]] = await timeCalls(
    (date, locale) => run(date, locale, { ...options }),
    inputs,
    briefly(NANOS_PER_JOB),
  );
}
console.log(JSON.stringify(report));
