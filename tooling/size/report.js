// Bundles and runs each scenario from the packed packages, beside the peers, and fails if one has grown.
// Usage: npm run size -- [--record [--reason=TEXT]]. Recording a larger size needs a reason.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../workspace/commands.js';
import { projectWith, removeScratchFolders, tarballs } from '../workspace/project.js';
import { bundle, gzipSize, runBundle, scenarios } from './bundle.js';
import { chart } from './chart.js';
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
  rows.push({ name, budget, peers, size: await measure(name, code, project, input, output) });
}

const bytes = (size) => size.toLocaleString('en');
console.log('| Job | Bytes | Budget | Peers |\n| --- | ---: | ---: | --- |');
for (const { name, size, budget, peers } of rows) {
  console.log(
    `| ${name} | ${bytes(size)} | ${bytes(budget)}${size > budget ? ' **missed**' : ''} | ${peers.map((peer) => `${peer.name} ${bytes(peer.size)}`).join('; ')} |`,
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
