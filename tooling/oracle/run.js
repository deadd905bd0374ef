// Checks the library against a real JDK 17. Usage: npm run oracle -- [--seeds=1,2,3] [--cases=100] [--only=REGEX] [--record]
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { root } from '../workspace/commands.js';
import './calendars.js';
import { checkTexts } from './locale-texts.js';
import { replay } from './replay.js';
import { checkTransitions } from './transitions.js';
import { checkReading, otherAbbreviations } from './zone-names.js';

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
/**
 * @param {string} tool
 * @param {string[]} args
 */
const jdk = (tool, ...args) => execFileSync((debianJdk || '') + tool, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
/** @param {(string | number)[]} args */
const java = (...args) => jdk('java', '-Dfile.encoding=UTF-8', '-cp', compiled, ...args.map(String));
/**
 * @param {string | number} seed
 * @param {number} cases
 */
const generate = (seed, cases) => java('Calls', seed, cases) + java('Formats', seed, cases * FORMATS_PER_CASE);
/**
 * @param {string | number} seed
 * @param {number} cases
 */
const generateCalendars = (seed, cases) =>
  java('Calendars', seed, cases) + java('CalendarFormats', seed, cases * FORMATS_PER_CASE);
/** @param {string} text */
const parseLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/**
 * @param {string} title
 * @param {string[]} failures
 */
function report(title, failures) {
  for (const failure of failures.slice(0, 60)) console.log(failure);
  console.log(title);
  if (failures.length) process.exitCode = 1;
}

/**
 * The rows that a file of known differences lacks. The first `keyLength` cells tell a row.
 * @param {string} file
 * @param {string[][]} rows
 * @param {number} keyLength
 */
function unlisted(file, rows, keyLength) {
  const path = join(root, 'tooling/oracle', file);
  const [head, ...lines] = readFileSync(path, 'utf8').trimEnd().split('\n');
  if (options.record) writeFileSync(path, `${[head, ...rows.map((row) => row.join('\t'))].join('\n')}\n`);
  /** @param {string[]} row */
  const keyOf = (row) => row.slice(0, keyLength).join(' ');
  const listed = new Set(lines.map((line) => keyOf(line.split('\t'))));
  return rows.filter((row) => !listed.has(keyOf(row))).map((row) => `Not in ${file}: ${row.join(' | ')}`);
}

jdk('javac', '-encoding', 'UTF-8', '-d', compiled, ...readdirSync(sources).map((file) => join(sources, file)));
if (options.record) {
  writeFileSync(join(root, 'tooling/oracle/sample.jsonl.gz'), gzipSync(generate(0, SAMPLE_CASES), { level: 9 }));
  writeFileSync(
    join(root, 'tooling/oracle/calendars.jsonl.gz'),
    gzipSync(generateCalendars(0, SAMPLE_CASES / 2), { level: 9 }),
  );
  writeFileSync(join(root, 'tooling/oracle/zone-names.jsonl.gz'), gzipSync(java('Names', 'zones'), { level: 9 }));
}

/**
 * @param {string} title
 * @param {import('./sample.js').Call[]} calls
 */
function reportReplay(title, calls) {
  const { tally, failures } = replay(calls);
  const counts = Object.entries(tally)
    .sort()
    .map(([route, [agreed, total]]) => `${route} ${agreed}/${total}`);
  report(
    `${title}: ${counts.join('; ')}; JDK faults corrected ${calls.filter((call) => call.corrected).length}`,
    failures,
  );
}

for (const seed of options.seeds.split(',')) {
  const only = new RegExp(options.only ?? '');
  const cases = Number(options.cases);
  const calls = parseLines(generate(seed, cases) + generateCalendars(seed, cases)).filter((call) =>
    only.test(`${call.type}.${call.method}`),
  );
  if (!calls.length) throw new Error('No case matches --only');
  reportReplay(`seed ${seed}`, calls);
}

if (!options.only) {
  reportReplay('the edges of eras and Hijrah months', parseLines(java('Calendars', 'edges')));

  const { counts, failures } = checkTransitions(parseLines(java('Zones')));
  report(
    `transitions: ${counts.agreed}/${counts.onHost} agree, of ${counts.listed} that the JDK lists for ${counts.zones} zone IDs`,
    failures,
  );
}

if (!options.only) {
  const names = parseLines(java('Names', 'zones'));
  const others = otherAbbreviations(names);
  const short = names.filter(([run]) => run.length === 1);
  report(
    `zone names: ${names.length} read in en-US, ${short.length} in de and ja; ${others.length} abbreviations print otherwise`,
    [
      ...checkReading(names),
      ...['de', 'ja'].flatMap((locale) => checkReading(short, locale)),
      ...unlisted('other-abbreviations.tsv', others, 2),
    ],
  );

  const { pairs, agreed, wordings, failures } = checkTexts(
    parseLines(java('Names', 'texts') + java('Names', 'calendars')),
  );
  report(
    `locale text: ${agreed}/${pairs} pairs of format and locale agree, and ${wordings.length} wordings account for the rest`,
    [...failures, ...unlisted('other-wordings.tsv', wordings, 2)],
  );
}
