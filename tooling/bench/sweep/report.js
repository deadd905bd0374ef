// Every method that the classes share with js-joda, on the arguments for which both give the same result.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../workspace/commands.js';
import { bestOfRounds, figure, geometricMean, printTable } from '../harness.js';
import { CALLS } from './calls.js';
import { compilerFor } from './libraries.js';

/** Our two builds, and the peer. */
const CONTENDERS = ['Node.js', 'bundled', 'js-joda'];
const FAMILIES = {
  'all calls': /./,
  with: /\.with\(/,
  equals: /\.equals\(/,
  get: /\.get(Long)?\(/,
  getters: /\.get[A-Z]\w*\(\)/,
  'from and to…': /\.(from|to[A-Z]\w*)\(/,
  hashCode: /\.hashCode\(/,
};
const NOTICEABLE_NANOS = 50;
const ASKS_HOST = /\.now\(\)|Clock\.system|systemDefault|getAvailableZoneIds/;
/** Each library has its own numbers or words for these. They need only give a result, as do those that ask the host. */
const MAY_DIFFER = /hashCode|compareTo|chronology|toFormatter/;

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
    const results = new Set(compilers.map((compile) => outcome(compile, code, list)));
    return !results.has(undefined) && (results.size === 1 || MAY_DIFFER.test(name) || ASKS_HOST.test(name));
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

  const times = bestOfRounds('sweep/worker.js', CONTENDERS, callsPath);
  const [onNode, bundled, theirs] = times;
  const builds = [onNode, bundled];
  const names = Object.keys(theirs);
  /** @param {string} name */
  const rowOf = (name) => [name, ...times.map((nanos) => figure(nanos[name]))];
  writeFileSync(rowsPath, names.map((name) => `${rowOf(name).join('\t')}\n`).join(''));

  /** @param {Record<string, number>} ours */
  const behind = (ours) => names.filter((name) => ours[name] - theirs[name] > NOTICEABLE_NANOS);
  printTable(
    ['classes against js-joda', 'calls', ...CONTENDERS.slice(0, 2)],
    [
      ...Object.entries(FAMILIES).map(([family, form]) => {
        const members = names.filter((name) => form.test(name));
        const means = builds.map((ours) => geometricMean(members.map((name) => theirs[name] / ours[name])));
        return [family, members.length, ...means.map((mean) => `${figure(mean)}×`)];
      }),
      [`calls over ${NOTICEABLE_NANOS} ns slower`, '', ...builds.map((ours) => behind(ours).length)],
    ],
  );
  const slower = behind(onNode).sort((a, b) => onNode[b] - theirs[b] - (onNode[a] - theirs[a]));
  printTable(
    ['slower calls that ask the host, ns', ...CONTENDERS],
    slower.filter((name) => ASKS_HOST.test(name)).map(rowOf),
  );
  printTable(['other slower calls, ns', ...CONTENDERS], slower.filter((name) => !ASKS_HOST.test(name)).map(rowOf));
  console.log('Every row is in .cache/bench/sweep.tsv.\n');
}
