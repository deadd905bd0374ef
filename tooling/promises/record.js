// Usage: npm run record-release -- COMMIT. Builds that commit, and keeps what later releases must stay true to:
// its tarballs, its API snapshots, its seam, the examples of its docs, and values as it stores them.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeSeam } from '../seam/describe.js';
import { root } from '../workspace/commands.js';
import { output, removeScratchFolders, scratchFolder } from '../workspace/project.js';
import { releasesFolder } from './releases.js';

const [commit] = process.argv.slice(2);
if (!commit) throw new Error('Name the commit that is released.');

process.on('exit', removeScratchFolders);
const clone = scratchFolder();
output(root, 'git', 'clone', '--quiet', root, clone);
output(clone, 'git', 'checkout', '--quiet', commit);
output(clone, 'npm', 'run', 'build');
output(clone, 'npm', 'run', 'tarballs');

const target = join(releasesFolder, commit);
rmSync(target, { recursive: true, force: true });
mkdirSync(target, { recursive: true });
cpSync(join(clone, '.tarballs'), join(target, 'tarballs'), { recursive: true });
cpSync(join(clone, 'tooling/api'), join(target, 'api'), { recursive: true, filter: (path) => !path.endsWith('.js') });
writeFileSync(join(target, 'seam.txt'), `${describeSeam(clone).taken.join('\n')}\n`);

/**
 * Runs with that commit's packages and tooling, and writes the list that it prints with one item to a line.
 * @param {string} file
 * @param {string} code
 */
function keep(file, code) {
  /** @type {unknown[]} */
  const items = JSON.parse(output(join(clone, 'tooling'), process.execPath, '--input-type=module', '-e', code));
  writeFileSync(join(target, file), items.map((item) => `${JSON.stringify(item)}\n`).join(''));
}

keep(
  'examples.jsonl',
  `import { blocksOf, commentExamples } from './docs/examples.js';
  const commands = blocksOf('console').map((block) => ({ ...block, isCommand: true }));
  console.log(JSON.stringify([...blocksOf('ts'), ...(await commentExamples()), ...commands]));`,
);
keep(
  'stored.jsonl',
  `import fc from 'fast-check';
  import { VALUES } from './laws/values.js';
  import * as extra from '@t/extra';
  import * as library from './oracle/library.js';
  const classes = { ...library.classes, ...extra };
  const { DayOfWeek, LocalDateTime, Month, ZoneId, ZoneOffset } = classes;
  const overlap = LocalDateTime.parse('2024-10-27T02:30').atZone(ZoneId.of('Europe/Paris'));
  const chosen = {
    Month: Month.values(),
    DayOfWeek: DayOfWeek.values(),
    ZoneOffset: ['Z', '+01:00', '-03:30', '+05:45:30'].map(ZoneOffset.of),
    ZoneId: ['Europe/Paris', 'UTC', 'UTC+01:00', 'Asia/Calcutta', 'Asia/Kolkata', 'US/Eastern'].map((id) => ZoneId.of(id)),
    ZonedDateTime: [overlap, overlap.withLaterOffsetAtOverlap()],
    DateRange: ['2024-02-01/P1M', '2024-02-01/P0D', '-0044-03-15/+10000-01-01'].map((text) => extra.DateRange.parse(text)),
    Interval: ['2024-02-01T00:00:00Z/PT36H0.000000001S', '1969-12-31T23:59:59.5Z/PT0S'].map((text) => extra.Interval.parse(text)),
  };
  const rows = Object.keys({ ...VALUES, ...chosen }).flatMap((type) =>
    [
      ...['MIN', 'MAX', 'ZERO', 'EPOCH', 'FOREVER'].flatMap((name) => classes[type][name] ?? []),
      ...(chosen[type] ?? []),
      ...(VALUES[type] ? fc.sample(VALUES[type], { seed: 1, numRuns: 25 }) : []),
    ].map((value) => ({ type, text: value, plain: value.toPlain() })),
  );
  console.log(JSON.stringify(rows));`,
);
