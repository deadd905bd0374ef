// Checks the library against a real JDK 17. Usage: npm run oracle -- [--seeds=1,2,3] [--cases=100] [--only=REGEX] [--record]
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { root } from '../workspace/commands.js';
import { replay } from './replay.js';
import { checkTransitions } from './transitions.js';

const { values: options } = parseArgs({
  options: {
    seeds: { type: 'string', default: '1,2,3' },
    cases: { type: 'string', default: '100' },
    only: { type: 'string' },
    record: { type: 'boolean' },
  },
});
const SAMPLE_CASES = 8;
const FORMATS_PER_CASE = 100;
const sources = join(root, 'tooling/oracle/java');
const compiled = join(root, '.cache/oracle');

// Later JDKs differ in places, so Debian's JDK 17 is preferred to whichever is on the PATH.
const debianJdk =
  existsSync('/usr/lib/jvm') &&
  readdirSync('/usr/lib/jvm')
    .map((name) => `/usr/lib/jvm/${name}/bin/`)
    .find((bin) => /java-17-/.test(bin) && existsSync(`${bin}javac`));
const jdk = (tool, ...args) => execFileSync((debianJdk || '') + tool, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
const java = (...args) => jdk('java', '-cp', compiled, ...args.map(String));
const generate = (seed, cases) => java('Calls', seed, cases) + java('Formats', seed, cases * FORMATS_PER_CASE);
const parseLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

function report(title, failures) {
  for (const failure of failures.slice(0, 60)) console.log(failure);
  console.log(title);
  if (failures.length) process.exitCode = 1;
}

jdk('javac', '-encoding', 'UTF-8', '-d', compiled, ...readdirSync(sources).map((file) => join(sources, file)));
if (options.record)
  writeFileSync(join(root, 'tooling/oracle/sample.jsonl.gz'), gzipSync(generate(0, SAMPLE_CASES), { level: 9 }));

for (const seed of options.seeds.split(',')) {
  const only = new RegExp(options.only ?? '');
  const calls = parseLines(generate(seed, options.cases)).filter((call) => only.test(`${call.type}.${call.method}`));
  if (!calls.length) throw new Error('No case matches --only');
  const { tally, failures } = replay(calls);
  const counts = Object.entries(tally)
    .sort()
    .map(([route, [agreed, total]]) => `${route} ${agreed}/${total}`);
  report(
    `seed ${seed}: ${counts.join('; ')}; JDK faults corrected ${calls.filter((call) => call.corrected).length}`,
    failures,
  );
}

if (!options.only) {
  const { counts, failures } = checkTransitions(parseLines(java('Zones')));
  report(
    `transitions: ${counts.agreed}/${counts.onHost} agree, of ${counts.listed} that the JDK lists for ${counts.zones} zone IDs`,
    failures,
  );
}
