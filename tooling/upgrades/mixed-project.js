// Projects with some mix of a release's packages and today's.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { compileExamples, failuresOfExamples } from '../docs/run.js';
import { root } from '../workspace/commands.js';
import { emptyProject, laterOutput, WITHIN_TOOLING } from '../workspace/project.js';
import { EXAMPLE, expectRunnable, TABLE } from './usable.js';

/** Every package but the plug-in, the adapters and the calendars, from the bottom up. */
export const LAYERS = ['core', 'local', 'offset', 'format', 'extra', 'joda', 'cli'];

/**
 * The packages that npm has given copies of their own of those below.
 * @param {string} project
 */
export function nestedCopiesIn(project) {
  const scope = join(project, 'node_modules/@t');
  return readdirSync(scope).filter((name) => existsSync(join(scope, name, 'node_modules/@t')));
}

/**
 * @param {string} project
 * @param {string[]} flags for Node.js
 */
export async function expectSampleToRun(project, ...flags) {
  for (const path of ['oracle', 'upgrades/mixed-sample.js'])
    cpSync(join(root, 'tooling', path), join(project, path), { recursive: true });
  expect(JSON.parse(await laterOutput(project, process.execPath, ...flags, 'upgrades/mixed-sample.js'))).toEqual({
    failures: [],
    texts: ['31 März 04:00', 'P1Y1M2D', 'true', '2024-03-04', '14:15'],
  });
  expect(await laterOutput(project, process.execPath, ...flags, 'node_modules/.bin/t-dates', EXAMPLE)).toBe(TABLE);
}

/**
 * Returns a check that the release works with some packages upgraded, and with one copy of each.
 * @param {ReturnType<typeof import('../promises/releases.js').releases>[number]} release
 * @param {Record<string, string>} today each tarball by its package's short name
 */
export function upgradesOf(release, today) {
  const examples = compileExamples(release.examples);
  return async (/** @type {string[]} */ upgraded) => {
    const project = emptyProject(WITHIN_TOOLING);
    const wanted = LAYERS.flatMap((name) => (upgraded.includes(name) ? today[name] : (release.tarballs[name] ?? [])));
    await laterOutput(project, 'npm', 'install', '--offline', '--no-audit', '--no-fund', ...wanted);
    expect(nestedCopiesIn(project)).toEqual([]);

    // Node.js and bundlers load different builds, and so does `require`.
    await expectSampleToRun(project);
    await expectSampleToRun(project, '--conditions=module');
    expectRunnable(project, '@t');
    expect(await failuresOfExamples(examples, project)).toEqual([]);
  };
}
