// Puts the alias into a project that uses js-joda, by the commands of the migration page.
import { cpSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { root } from '../workspace/commands.js';
import { emptyProject, output, removeScratchFolders, tarballs } from '../workspace/project.js';

afterAll(removeScratchFolders);

const DEPENDENTS = [
  '@js-joda/core@6.3.2',
  '@js-joda/extra@0.12.3',
  '@js-joda/timezone@2.25.2',
  '@js-joda/locale_en-us@4.15.3',
  '@date-io/js-joda@2.17.0',
  '@dhis2/expression-parser@1.1.0',
  'tedious@19.2.2',
];

// openHAB is on js-joda 5, whose zone data must not be shared with the others' copy.
test.each([
  ["js-joda's plug-ins and dependents", DEPENDENTS, 'dependents.cjs', 2000],
  ["openHAB's time helpers", ['openhab@5.21.0', '@js-joda/core@5.6.5', '@js-joda/timezone@2.25.2'], 'openhab.cjs', 400],
])('%s give the same results under the alias', (_, packages, script, leastAnswers) => {
  const project = emptyProject();
  // @date-io/js-joda asks for older versions of its peers.
  output(project, 'npm', 'config', 'set', '--location=project', 'legacy-peer-deps=true', 'audit=false');
  output(project, 'npm', 'install', ...packages);
  cpSync(join(root, 'tooling/release/apps/joda'), project, { recursive: true });
  const run = () => JSON.parse(output(project, process.execPath, script));
  const before = run();

  const [, commands] = /```sh\n([^`]*)/.exec(readFileSync(join(root, 'docs/migration.md'), 'utf8'));
  output(project, 'sh', '-ec', commands.replace('/path/to/clone/.tarballs', dirname(tarballs().joda)));
  const after = run();

  expect(before.copiesOfJsJoda).toBeGreaterThan(0);
  expect(after.copiesOfJsJoda).toBe(0);
  expect(Object.values(before.results).filter((result) => !result.startsWith('throws')).length).toBeGreaterThan(
    leastAnswers,
  );
  expect(after.results).toEqual(before.results);
});
