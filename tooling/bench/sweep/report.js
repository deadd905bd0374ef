// Every method that the classes share with js-joda, on the arguments for which both give the same result.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../workspace/commands.js';
import { bestOfRounds, figure, geometricMean, printTable } from '../harness.js';
import { CALLS } from './calls.js';
import { compilerFor } from './libraries.js';

const CONTENDERS = ['classes', 'js-joda'];
const BANDS = [0, 0.5, 0.9, 1.2, 2, 4, 8, Infinity];
const WORST = 20;
/** These depend on the clock or the host, or each library has its own numbers or words for them. They need only give a result. */
const MAY_DIFFER =
  /\.now\(\)|Clock\.system|systemDefault|getAvailableZoneIds|hashCode|compareTo|chronology|toFormatter/;

/**
 * @param {Awaited<ReturnType<typeof compilerFor>>} compile
 * @param {string} code
 * @param {string[]} list
 */
function outcome(compile, code, list) {
  try {
    return `${compile(code)(compile(`[${list}]`)())}`;
  } catch {
    return undefined;
  }
}

async function sharedCalls() {
  const compilers = await Promise.all(CONTENDERS.map(compilerFor));
  /**
   * @param {{ name: string, code: string }} call
   * @param {string[]} list
   */
  const agrees = ({ name, code }, list) => {
    const [ours, theirs] = compilers.map((compile) => outcome(compile, code, list));
    return ours !== undefined && theirs !== undefined && (ours === theirs || MAY_DIFFER.test(name));
  };
  return CALLS.map((call) => ({ ...call, inputs: call.inputs.filter((list) => agrees(call, list)) })).filter(
    ({ inputs }) => inputs.length,
  );
}

export async function reportSweep() {
  const folder = join(root, '.cache/bench');
  const [callsPath, rowsPath] = ['sweep-calls.json', 'sweep.tsv'].map((name) => join(folder, name));
  mkdirSync(folder, { recursive: true });
  writeFileSync(callsPath, JSON.stringify(await sharedCalls()));

  const [ours, theirs] = bestOfRounds('sweep/worker.js', CONTENDERS, callsPath);
  const rows = Object.keys(ours)
    .map((name) => ({ name, ratio: theirs[name] / ours[name] }))
    .sort((a, b) => a.ratio - b.ratio);
  const cells = rows.map(({ name, ratio }) => [name, figure(ours[name]), figure(theirs[name]), `${figure(ratio)}×`]);
  writeFileSync(rowsPath, cells.map((row) => `${row.join('\t')}\n`).join(''));

  printTable(
    ['classes against js-joda', 'calls'],
    BANDS.slice(1).map((limit, i) => [
      limit < Infinity ? `${BANDS[i]}× to ${limit}×` : `${BANDS[i]}× and more`,
      rows.filter(({ ratio }) => ratio >= BANDS[i] && ratio < limit).length,
    ]),
  );
  printTable([`the ${WORST} worst, ns per call`, ...CONTENDERS, 'ratio'], cells.slice(0, WORST));
  const mean = figure(geometricMean(rows.map(({ ratio }) => ratio)));
  console.log(`Geometric mean ${mean}× over ${rows.length} calls. Every row is in .cache/bench/sweep.tsv.\n`);
}
