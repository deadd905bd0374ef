// Times one library on the calls in a file, and prints the nanoseconds of each.
import { readFileSync } from 'node:fs';
import { briefly, timeCalls } from '../harness.js';
import { compilerFor } from './libraries.js';

const CALLS_PER_SAMPLE = 512;
const WARM_UP_ROUNDS = 2;
const NANOS_PER_METHOD = 8e6;

const [, , name, path, only = ''] = process.argv;
const compile = await compilerFor(name);
/** @type {typeof import('./calls.js').CALLS} */
const listed = JSON.parse(readFileSync(path, 'utf8'));
const calls = listed.map(({ name, code, inputs }) => {
  const distinct = compile(`[${inputs.map((list) => `[[${list}]]`)}]`)();
  const call = compile(code);
  // Reading a character makes a joined string pay for being flattened.
  const run = typeof call(distinct[0][0]) === 'string' ? compile(`(a = ${code}).charCodeAt(0) && a`) : call;
  return { name, run, inputs: Array.from({ length: CALLS_PER_SAMPLE }, (_, i) => distinct[i % distinct.length]) };
});

// Every call runs before any is timed, so that shared code has seen every type, as it has in a real program.
for (let round = 0; round < WARM_UP_ROUNDS; round++)
  for (const { run, inputs } of calls) for (const [a] of inputs) run(a);

/** @type {Record<string, number>} */
const report = {};
for (const { name, run, inputs } of calls.filter((call) => RegExp(only).test(call.name)))
  [report[name]] = await timeCalls(run, inputs, briefly(NANOS_PER_METHOD));
console.log(JSON.stringify(report));
