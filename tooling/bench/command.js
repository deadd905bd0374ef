// The speed and peak memory of t-dates on a stream of rows, beside bare CSV parsing.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { root } from '../workspace/commands.js';
import { figure, printTable } from './harness.js';
import { WORKLOADS } from './inputs.js';

/** @typedef {[args: string[], header: string, rowAt: (i: number) => string]} Job */

const REPORT_PEAK =
  'data:text/javascript,process.on("exit", () => console.error("\\n" + process.resourceUsage().maxRSS))';
const BLOCK_ROWS = 1000;
const COMMAND = join(root, 'packages/cli/dist/esm/main.js');
const BARE_PARSING = "import { parse } from 'csv-parse'; process.stdin.pipe(parse()).resume();";

/** @param {number} i */
const isoDate = (i) => `${WORKLOADS.parseDate[1][i][0]}`;
/** @param {number} i */
const mixedDate = (i) => `${WORKLOADS[['parseDate', 'parseOffset', 'parsePattern'][i % 3]][1][i][0]}`;
/** @param {number} i */
const dottedDate = (i) => isoDate(i).split('-').reverse().join('.');
/**
 * @param {(i: number) => string} date
 * @returns {[Job[1], Job[2]]}
 */
const tableOf = (date) => ['id,name,born,town,amount\n', (i) => `${i},"Doe, Jo ${i}",${date(i)},Köln,${i}.50\n`];

/** @type {Record<string, Job>} */
const JOBS = {
  'lines, ISO and named months': [[COMMAND, '--no-infer'], '', (i) => `${mixedDate(i)}\n`],
  'a column, ISO and named months': [[COMMAND, '--column', 'born'], ...tableOf(mixedDate)],
  'a column, `25.12.2021`': [[COMMAND, '--column', 'born'], ...tableOf(dottedDate)],
  'csv-parse, only parsing': [['--input-type=module', '-e', BARE_PARSING], ...tableOf(mixedDate)],
};

/**
 * @param {Job} job
 * @param {number} rows
 */
async function measure([args, header, rowAt], rows) {
  const block = Array.from({ length: BLOCK_ROWS }, (_, i) => rowAt(i)).join('');
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', REPORT_PEAK, ...args], {
    cwd: join(root, 'tooling'),
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  Readable.from([header, ...Array(rows / BLOCK_ROWS).fill(block)]).pipe(child.stdin);
  const [messages, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  const lines = messages.join('').trim().split('\n');
  if (status !== 0) throw new Error(lines[0]);
  return { perSecond: (1000 * rows) / (performance.now() - start), megabytes: Number(lines.at(-1)) / 1024 };
}

export async function reportCommand() {
  const results = [];
  for (const [name, job] of Object.entries(JOBS))
    results.push({ name, few: await measure(job, 1e6), many: await measure(job, 1e7) });
  const bare = results[results.length - 1].many.perSecond;
  printTable(
    ['through a pipe', 'rows a second', 'against csv-parse', 'peak MB, 1 million rows', 'peak MB, 10 million'],
    results.map(({ name, few, many }) => [
      name,
      figure(many.perSecond),
      `${figure(many.perSecond / bare)}×`,
      figure(few.megabytes),
      figure(many.megabytes),
    ]),
  );
}
