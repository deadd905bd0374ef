// Bundles `everyday/scheduler.js` with the plug-in, and checks the result of each of its jobs.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { bundle, gzipSize, loadBundle } from './bundle.js';

/** @type {[job: string, given: string[], expected: unknown][]} */
const CASES = [
  ['meeting', ['2024-03-15T18:00+01:00[Europe/Paris]', 'America/Los_Angeles'], 'Fri 15 Mar, 10:00 AM PDT'],
  ['zoneLabel', ['2024-01-15T12:00:00Z', 'Asia/Tokyo'], 'Japan Standard Time (+09:00)'],
  ['typed', ['03.12.2007'], '2007-12-03'],
  ['logged', ['10/Oct/2000:13:55:36 -0700'], '2000-10-10T20:55:36Z'],
  ['nights', ['2024-02-27', '2024-03-01'], 3],
  ['age', ['2000-02-29', '2024-02-28'], 23],
  ['shift', ['08:30', '17:15'], 525],
  ['payday', ['2024-03'], '2024-03-29'],
  ['reminder', ['1970-01-02T09:00', 'Asia/Tokyo'], 0],
  ['isExpired', ['2024-01-01T10:00:00Z', '2024-01-01T10:31:00Z'], true],
];

/**
 * @param {string} project
 * @param {() => import('esbuild').Plugin} plugIn
 */
export async function measureScheduler(project, plugIn) {
  const code = readFileSync(new URL('everyday/scheduler.js', import.meta.url), 'utf8');
  const text = await bundle(code, project, [plugIn()]);
  const jobs = await loadBundle(text);
  for (const [job, given, expected] of CASES) deepStrictEqual(jobs[job](...given), expected);
  return gzipSize(text);
}
