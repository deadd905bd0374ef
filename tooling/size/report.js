// Bundles and runs each scenario from the packed packages, beside the peers, and fails if one is over its budget
// or has grown by more than a little. Usage: npm run size -- [--record]. Recording saves the sizes and the chart.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../workspace/commands.js';
import { projectWith, removeScratchFolders, tarballs } from '../workspace/project.js';
import { ALIAS_JOBS } from './alias.js';
import {
  bundle,
  gzipSize,
  runBundle,
  scenarios,
  withPlugIn,
  everydayWithPlugIn,
  schedulerWithPlugIn,
} from './bundle.js';
import { chart } from './chart.js';
import { CONTENDERS, measureEverydayApp, PRUNED, WHOLE_APP } from './everyday.js';
import { PEERS } from './peers.js';
import { ALL_JOBS, LIBRARIES, measureTextJobs } from './people.js';
import { measurePickers } from './picker.js';
import { measureScheduler } from './scheduler.js';

const MAX_GROWTH_PERCENT = 2;
/** Of the everyday app's ten jobs, this many must be smaller than with date-fns, and so must the whole. */
const JOBS_TO_WIN = 7;

const { values: options } = parseArgs({ options: { record: { type: 'boolean' } } });
const recordPath = join(root, 'tooling/size/recorded.json');
const recorded = JSON.parse(readFileSync(recordPath, 'utf8'));

/**
 * @param {string} name
 * @param {string} code
 * @param {string} folder
 * @param {string} input
 * @param {unknown} expected
 * @param {import('esbuild').Plugin[]} [plugins]
 */
async function measure(name, code, folder, input, expected, plugins) {
  const text = await bundle(code, folder, plugins);
  const result = await runBundle(text, input);
  if (result !== expected) throw new Error(`${name} gave ${result}, not ${expected}`);
  return gzipSize(text);
}

process.on('exit', removeScratchFolders);
const project = projectWith(...Object.values(tarballs()));
const plugIn = createRequire(join(project, 'package.json'))('@t/unplugin/esbuild').default;
/** @param {number} size */
const bytes = (size) => size.toLocaleString('en');

/**
 * The peers' sizes for a job, as the text of a table's cell.
 * @param {string} name
 * @param {string} input
 * @param {string} output
 */
async function peersOf(name, input, output) {
  const cells = [];
  for (const [peer, job] of Object.entries(PEERS[name] ?? {})) {
    const { code, output: expected } = typeof job === 'string' ? { code: job, output } : job;
    const size = await measure(`${name}: ${peer}`, code, join(root, 'tooling'), input, expected);
    cells.push(`${peer} ${bytes(size)}`);
  }
  return cells.join('; ');
}

const rows = [];
console.log('| Job | Bytes | Budget | Peers |\n| --- | ---: | ---: | --- |');
for (const { name, code, input, output, budget } of scenarios) {
  const size = await measure(name, code, project, input, output);
  console.log(`| ${name} | ${bytes(size)} | ${bytes(budget)} | ${await peersOf(name, input, output)} |`);
  rows.push({ name, size, budget });
}

const pruned = [];
console.log('\n| Classes | Bytes | With the plug-in | Its budget | Peers |\n| --- | ---: | ---: | ---: | --- |');
for (const { name, code, input, output, budget } of withPlugIn) {
  const whole = await measure(name, code, project, input, output);
  const size = await measure(name, code, project, input, output, [plugIn()]);
  console.log(`| ${name} | ${[whole, size, budget].map(bytes).join(' | ')} | ${await peersOf(name, input, output)} |`);
  pruned.push({ name: `${name}, with the plug-in`, size, budget });
}

const everyday = await measureEverydayApp(project, plugIn);
const wholeApp = everyday[everyday.length - 1].sizes;
pruned.push({
  name: 'everyday app, with the plug-in',
  size: wholeApp[PRUNED],
  budget: everydayWithPlugIn,
});
console.log(`\n| Everyday job | ${CONTENDERS.join(' | ')} |\n| --- |${' ---: |'.repeat(CONTENDERS.length)}`);
for (const { job, sizes } of everyday) console.log(`| ${job} | ${Object.values(sizes).map(bytes).join(' | ')} |`);

const textJobs = await measureTextJobs(project);
console.log(
  `\n| Text for people, in bytes and lines | ${LIBRARIES.join(' | ')} |\n| --- |${' ---: |'.repeat(LIBRARIES.length)}`,
);
for (const { job, costs } of textJobs) {
  const cells = Object.values(costs).map(({ size, lines }) => `${bytes(size)} in ${lines}`);
  console.log(`| ${job} | ${cells.join(' | ')} |`);
}

const scheduler = await measureScheduler(project, plugIn);
pruned.push({ name: 'scheduler app, with the plug-in', size: scheduler, budget: schedulerWithPlugIn });
console.log(`\nThe scheduler app with the plug-in: ${bytes(scheduler)}, of ${bytes(schedulerWithPlugIn)}`);

const picker = await measurePickers(plugIn);
pruned.push({ name: 'picker, with the plug-in', size: picker.pruned, budget: picker.luxon });
console.log('\n| A picker | with the plug-in | Luxon | dayjs |\n| ---: | ---: | ---: | ---: |');
console.log(`| ${Object.values(picker).map(bytes).join(' | ')} |`);

console.log('\n| Under the alias | js-joda | `@t/joda` | with the plug-in |\n| --- | ---: | ---: | ---: |');
for (const { name, plugIns = [], code, input, output } of ALIAS_JOBS) {
  const original = plugIns.map((module) => `import '${module}';`).join('') + code('@js-joda/core');
  const sizes = [
    await measure(name, original, join(root, 'tooling'), input, output),
    await measure(name, code('@t/joda'), project, input, output),
    await measure(name, code('@t/joda'), project, input, output, [plugIn()]),
  ];
  console.log(`| ${name} | ${sizes.map(bytes).join(' | ')} |`);
}

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

for (const { name, size, budget } of [...rows, ...pruned]) {
  if (size > budget) fail(`${name} is ${size} bytes, over its budget of ${budget}.`);
  if (options.record) continue;
  if (!recorded[name]) fail(`${name} has no recorded size: use --record.`);
  else if (size > recorded[name] * (1 + MAX_GROWTH_PERCENT / 100))
    fail(
      `${name} has grown from ${recorded[name]} to ${size} bytes. Win them back, or use --record and say why in the commit.`,
    );
}
const won = everyday.filter(({ sizes }) => sizes.functions < sizes['date-fns']).map(({ job }) => job);
if (!won.includes(WHOLE_APP)) fail('The everyday app is no smaller than with date-fns.');
if (won.filter((job) => job !== WHOLE_APP).length < JOBS_TO_WIN)
  fail(`Fewer than ${JOBS_TO_WIN} everyday jobs are smaller than with date-fns.`);
if (textJobs.some(({ job, costs }) => job === ALL_JOBS && costs.functions.size >= costs['date-fns'].size))
  fail('The jobs of text for people are no smaller than with date-fns.');

if (options.record) {
  const sizes = Object.fromEntries([...rows, ...pruned].map(({ name, size }) => [name, size]));
  writeFileSync(recordPath, `${JSON.stringify(sizes, null, 2)}\n`);
  writeFileSync(join(root, 'docs/sizes.svg'), chart(wholeApp));
}
