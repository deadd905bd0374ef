// Bundles and runs each scenario from the packed packages, beside the peers, and fails if one has grown
// or misses its budget for no known cause.
// Usage: npm run size -- [--record [--reason=TEXT]]. Recording a larger size needs a reason.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../workspace/commands.js';
import { projectWith, removeScratchFolders, tarballs } from '../workspace/project.js';
import { bundle, gzipSize, runBundle, scenarios } from './bundle.js';
import { chart } from './chart.js';
import { CAUSES, explain } from './missed.js';
import { PEERS } from './peers.js';

const { values: options } = parseArgs({ options: { record: { type: 'boolean' }, reason: { type: 'string' } } });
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
  rows.push({ name, code, budget, peers, size: await measure(name, code, project, input, output) });
}

const bytes = (size) => size.toLocaleString('en');
console.log('| Job | Bytes | Budget | Peers |\n| --- | ---: | ---: | --- |');
for (const { name, size, budget, peers } of rows) {
  console.log(
    `| ${name} | ${bytes(size)} | ${bytes(budget)}${size > budget ? ' **missed**' : ''} | ${peers.map((peer) => `${peer.name} ${bytes(peer.size)}`).join('; ')} |`,
  );
}

console.log('\n| Missed | Budget | With every trick | Leaving out, one after another |\n| --- | ---: | ---: | --- |');
for (const row of rows.filter(({ size, budget }) => size > budget)) {
  if (!CAUSES[row.name]) throw new Error(`${row.name} is over its budget of ${row.budget} bytes.`);
  const { floor, steps } = await explain(row, project);
  console.log(
    `| ${row.name} | ${bytes(row.budget)} | ${bytes(floor)} | ${steps.map(({ behaviour, size }) => `${behaviour} ${bytes(size)}`).join('; ')} |`,
  );
}

for (const { name, size } of rows) {
  const hasGrown = size > recorded[name]?.size;
  if (options.record && (!hasGrown || options.reason)) {
    if (size !== recorded[name]?.size) recorded[name] = { size, reason: hasGrown ? options.reason : undefined };
  } else if (hasGrown || !recorded[name]) {
    console.error(
      `${name} has grown from ${recorded[name]?.size} to ${size} bytes. Win them back, or use --record --reason=TEXT.`,
    );
    process.exitCode = 1;
  }
}
if (options.record) {
  writeFileSync(recordPath, `${JSON.stringify(recorded, null, 2)}\n`);
  writeFileSync(join(root, 'docs/sizes.svg'), chart(rows));
}
