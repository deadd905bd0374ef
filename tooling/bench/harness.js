import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { measure } from 'mitata';

/** Other work on the machine only ever slows a round, so the contenders take turns and each keeps its best median. */
export const ROUNDS = 5;

/**
 * Options of mitata for one of many short timings: no collection before it, and no sample made of thousands of runs.
 * @param {number} nanos
 */
export const briefly = (nanos) => ({ min_cpu_time: nanos, gc: false, batch_threshold: 0 });

/**
 * The median nanoseconds of one call, and the results, which are kept so that no call can be optimised away.
 * @template T
 * @param {(first: any, second: any) => T} run
 * @param {unknown[][]} inputs
 * @param {{ min_cpu_time: number, gc?: boolean, batch_threshold?: number }} options
 * @returns {Promise<[nanos: number, results: T[]]>}
 */
export async function timeCalls(run, inputs, options = { min_cpu_time: 250e6 }) {
  const results = new Array(inputs.length);
  const [first, second] = [0, 1].map((i) => inputs.map((args) => args[i]));
  const { p50 } = await measure(
    () => {
      for (let i = 0; i < first.length; i++) results[i] = run(first[i], second[i]);
    },
    { min_samples: 7, ...options },
  );
  return [p50 / inputs.length, results];
}

/**
 * Runs a script of this folder in a process of its own, and returns the JSON that it prints.
 * @param {string} script
 * @param {string[]} args
 */
export function inProcess(script, ...args) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', path, ...args], {
      encoding: 'utf8',
      env: { ...process.env, TZ: 'UTC' },
      maxBuffer: 2 ** 28,
    }),
  );
}

/**
 * The least time of each thing that a script times, for each contender.
 * @param {string} script
 * @param {string[]} contenders
 * @param {string[]} args
 */
export function bestOfRounds(script, contenders, ...args) {
  /** @type {Record<string, number>[]} */
  const best = contenders.map(() => ({}));
  for (let round = 0; round < ROUNDS; round++) {
    contenders.forEach((name, i) => {
      for (const [key, nanos] of Object.entries(inProcess(script, name, ...args)))
        best[i][key] = Math.min(best[i][key] ?? Infinity, nanos);
    });
  }
  return best;
}

/** @param {number[]} values */
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
/** @param {number | undefined} value */
export const figure = (value) => (value === undefined ? '' : Number(value.toPrecision(3)).toLocaleString('en'));

/**
 * @param {string[]} header
 * @param {(string | number)[][]} rows
 */
export function printTable(header, rows) {
  console.log(
    [header, header.map((_, i) => (i ? '---:' : '---')), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
    '\n',
  );
}
