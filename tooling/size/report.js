// Bundles and runs each scenario from the packed packages, beside the peers, and fails if one is over its budget
// or has grown by more than a little. Usage: npm run size -- [--record]. Recording saves the sizes and the chart.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../workspace/commands.js';
import { projectWith, removeScratchFolders, tarballs } from '../workspace/project.js';
import { bundle, gzipSize, runBundle, scenarios } from './bundle.js';
import { chart } from './chart.js';
import { CONTENDERS, measureEverydayApp, WHOLE_APP } from './everyday.js';
import { PEERS } from './peers.js';

const MAX_GROWTH_PERCENT = 2;
/** Of the everyday app's ten jobs, this many must be smaller than with date-fns, and so must the whole. */
const JOBS_TO_WIN = 7;

const { values: options } = parseArgs({ options: { record: { type: 'boolean' } } });
const recordPath = join(root, 'tooling/size/recorded.json');
const recorded = JSON.parse(readFileSync(recordPath, 'utf8'));

async function measure(name, code, folder, input, expected) {
  const text = await bundle(code, folder);
  const result = await runBundle(text, input);
  if (result !== expected) throw new Error(`${name} gave ${result}, not ${expected}`);
  return gzipSize(text);
}

process.on('exit', removeScratchFolders);
const project = projectWith(...Object.values(tarballs()));
const rows = [];
for (const { name, code, input, output, budget } of scenarios) {
  const peers = [];
  for (const [peer, job] of Object.entries(PEERS[name] ?? {})) {
    peers.push({
      name: peer,
      size: await measure(`${name}: ${peer}`, job.code ?? job, join(root, 'tooling'), input, job.output ?? output),
    });
  }
  rows.push({ name, budget, peers, size: await measure(name, code, project, input, output) });
}

const bytes = (size) => size.toLocaleString('en');
console.log('| Job | Bytes | Budget | Peers |\n| --- | ---: | ---: | --- |');
for (const { name, size, budget, peers } of rows) {
  console.log(
    `| ${name} | ${bytes(size)} | ${bytes(budget)} | ${peers.map((peer) => `${peer.name} ${bytes(peer.size)}`).join('; ')} |`,
  );
}

const everyday = await measureEverydayApp(project);
console.log(`\n| Everyday job | ${CONTENDERS.join(' | ')} |\n| --- |${' ---: |'.repeat(CONTENDERS.length)}`);
for (const { job, sizes } of everyday) console.log(`| ${job} | ${Object.values(sizes).map(bytes).join(' | ')} |`);

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

for (const { name, size, budget } of rows) {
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

if (options.record) {
  const sizes = Object.fromEntries(rows.map(({ name, size }) => [name, size]));
  writeFileSync(recordPath, `${JSON.stringify(sizes, null, 2)}\n`);
  writeFileSync(join(root, 'docs/sizes.svg'), chart(rows));
}
