// Declarations and examples miss what a program sees only at run time, so each release's own packages are asked too.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { root } from '../workspace/commands.js';
import { output, projectWith, removeScratchFolders } from '../workspace/project.js';
import { releases } from './releases.js';

afterAll(removeScratchFolders);

const folder = join(root, 'tooling/promises');
const factsIn = (project) => JSON.parse(output(project, process.execPath, 'facts.cjs'));
const today = new Set(factsIn(folder));

const NO_PROMISES = [
  / has _/,
  // Private in their declarations.
  /^DateTimeFormatter.prototype has (shortCut|changed|formatByEngine|scanFrom)$/,
  // The class is the libraries' own, which lists just its seven days.
  /^DayOfWeek lists FROM$/,
  // The two releases differ here, and the offset of the first is the same time.
  /^RFC_1123_DATE_TIME reads .*:\d\d GMT (from|as|before) (?!\+).*,GMT$/,
];

test.each(releases())('what could be seen of @t/joda in $commit still holds', ({ tarballs }) => {
  const project = projectWith(...['core', 'local', 'offset', 'format', 'joda'].map((name) => tarballs[name]));
  cpSync(join(folder, 'facts.cjs'), join(project, 'facts.cjs'));
  const facts = factsIn(project);
  expect(facts.filter((fact) => fact.includes(' reads ')).length).toBeGreaterThan(300);
  expect(facts.filter((fact) => !today.has(fact) && !NO_PROMISES.some((form) => form.test(fact)))).toEqual([]);
});
