// Bundles and runs the six jobs of text for people, each alone and all together.
import { deepStrictEqual } from 'node:assert';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle, gzipSize, loadBundle } from './bundle.js';

const source = fileURLToPath(new URL('people', import.meta.url));

export const LIBRARIES = ['functions', 'date-fns', 'dayjs', 'luxon'];
export const ALL_JOBS = 'all six';

const NOW = '2024-12-12T15:00:00';

/**
 * How to call each job, and what it gives. `at` makes an instant of a time in the host's zone.
 * @type {Record<string, [run: (job: Function, at: (text: string) => unknown) => unknown, expected: unknown]>}
 */
const CASES = {
  countdown: [(job, at) => job(at(NOW), at('2024-12-14T18:04:05.678')), '2 days, 3 hours, 4 minutes, 5 seconds'],
  timesheet: [(job) => job([480, 465, 510, 330]), '29:45:00'],
  // Releases of CLDR differ in the spaces around the dash.
  range: [(job) => job('2024-12-03', '2024-12-05').replace(/\s*–\s*/, '–'), '3–5 Dec 2024'],
  zones: [(job, at) => job(at(NOW)).includes('Europe/London (UTC+00:00) Greenwich Mean Time'), true],
  chat: [
    (job, at) => ['12T14:05', '11T23:59', '06T08:00', '05T20:00'].map((time) => job(at(`2024-12-${time}`), at(NOW))),
    ['Today 14:05', 'Yesterday', 'Friday', '5 Dec 2024'],
  ],
  retryAfter: [
    (job, at) => ['120', 'Thu, 12 Dec 2024 15:01:00 GMT'].map((header) => job(header, at(`${NOW}Z`))),
    [120_000, 60_000],
  ],
};

/**
 * Some peers do not declare that a module which a job leaves unused can go. This spares them its bytes.
 * @type {import('esbuild').Plugin}
 */
const dropUnused = {
  name: 'drop-unused',
  setup: (build) =>
    build.onResolve({ filter: /^(dayjs|@date-fns)/ }, async ({ path, kind, resolveDir, pluginData }) =>
      pluginData
        ? undefined
        : { ...(await build.resolve(path, { kind, resolveDir, pluginData: true })), sideEffects: false },
    ),
};

/**
 * The lines between a job's braces.
 * @param {string} code
 * @param {string} job
 */
const linesOf = (code, job) => code.split(`export function ${job}(`)[1].split('\n').indexOf('}') - 1;

/**
 * A row for each job and one for the whole, with each library's bytes and lines. Ours are bundled in `project`.
 * @param {string} project
 */
export async function measureTextJobs(project) {
  const rows = [];
  cpSync(join(source, 'functions.js'), join(project, 'people/functions.js'));
  for (const jobs of [...Object.keys(CASES).map((job) => [job]), Object.keys(CASES)]) {
    /** @type {Record<string, { size: number, lines: number }>} */
    const costs = {};
    for (const library of LIBRARIES) {
      const folder = library === 'functions' ? join(project, 'people') : source;
      const text = await bundle(`export { instant, ${jobs} } from './${library}.js';`, folder, [dropUnused]);
      const app = await loadBundle(text);
      for (const job of jobs) {
        const [run, expected] = CASES[job];
        deepStrictEqual(
          run(app[job], (time) => app.instant(Date.parse(time))),
          expected,
        );
      }
      const code = readFileSync(join(source, `${library}.js`), 'utf8');
      costs[library] = { size: gzipSize(text), lines: jobs.reduce((sum, job) => sum + linesOf(code, job), 0) };
    }
    rows.push({ job: jobs.length > 1 ? ALL_JOBS : jobs[0], costs });
  }
  return rows;
}
