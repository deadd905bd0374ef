// Usage: npm run record-release -- COMMIT. Builds that commit, and keeps what later releases must stay true to:
// its tarballs, its API snapshots, the examples of its docs, and values as it stores them.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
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

/** Runs with that commit's packages and tooling, and writes the list that it prints with one item to a line. */
function keep(file, code) {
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
  import { classes } from './oracle/library.js';
  const { DayOfWeek, LocalDateTime, Month, ZoneId, ZoneOffset } = classes;
  const overlap = LocalDateTime.parse('2024-10-27T02:30').atZone(ZoneId.of('Europe/Paris'));
  const chosen = {
    Month: Month.values(),
    DayOfWeek: DayOfWeek.values(),
    ZoneOffset: ['Z', '+01:00', '-03:30', '+05:45:30'].map(ZoneOffset.of),
    ZoneId: ['Europe/Paris', 'UTC', 'UTC+01:00', 'Asia/Calcutta', 'Asia/Kolkata', 'US/Eastern'].map((id) => ZoneId.of(id)),
    ZonedDateTime: [overlap, overlap.withLaterOffsetAtOverlap()],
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
