// Where npm gives a package a second copy of one below it, a release and today's packages meet in one program.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { compileExamples, failuresOfExamples } from '../docs/run.js';
import { testCrossing } from '../laws/crossing.js';
import { classes } from '../oracle/library.js';
import { releases } from '../promises/releases.js';
import { typeErrorsOfExamples } from '../types/compile.js';
import { expectSampleToRun, LAYERS, nestedCopiesIn } from '../upgrades/mixed-project.js';
import {
  emptyProject,
  laterOutput,
  projectWith,
  removeScratchFolders,
  scratchFolder,
  tarballs,
  versionsOf,
  WITHIN_TOOLING,
} from '../workspace/project.js';
import { startRegistry } from './registry.js';

const LIBRARIES = ['core', 'local', 'offset', 'format'];
/** New fields and amounts on old values, a new formatter on old values, and an old formatter on new values. */
const MIXES = [['core'], ['format'], ['core', 'local', 'offset', 'cli', 'joda']];

const today = tarballs();

afterAll(removeScratchFolders);

// `upgrades/mixes.slow.test.js` and `one-by-one.test.js` have the releases that share a seam with today's packages.
describe.each(releases().filter(({ seam }) => !seam))('with the earlier major versions of $commit', async (release) => {
  const now = versionsOf(today);
  const registry = await startRegistry([release.tarballs, today].flatMap(Object.values));
  const options = ['--no-audit', '--no-fund', `--@t:registry=${registry.url}`, `--cache=${scratchFolder()}`];
  afterAll(registry.close);

  test.for(MIXES.map((mix) => [mix.join(', '), mix]))('the sample runs with %s upgraded', async ([, mix]) => {
    const project = emptyProject();
    // A package that is newer than the release is installed beside every mix.
    const wanted = LAYERS.map(
      (name) => `@t/${name}@${(!mix.includes(name) && release.versions[`@t/${name}`]) || now[`@t/${name}`]}`,
    );
    await laterOutput(project, 'npm', 'install', ...options, ...wanted);
    expect(nestedCopiesIn(project)).not.toEqual([]);
    await expectSampleToRun(project);
  });
});

describe.each(releases())('since $commit', (release) => {
  const load = createRequire(join(projectWith(...LIBRARIES.map((name) => release.tarballs[name])), 'index.js'));
  const released = Object.assign({}, ...LIBRARIES.map((name) => load(`@t/${name}`)));
  describe("its values work in today's copy", () => testCrossing(classes, released));
  describe("today's values work in its copy", () => testCrossing(released, classes));

  test('its examples still show true results', async () => {
    expect(await failuresOfExamples(compileExamples(release.examples), emptyProject(WITHIN_TOOLING))).toEqual([]);
  });

  test('its examples still compile in a strict project', () => {
    expect(typeErrorsOfExamples(release.examples.filter(({ isCommand }) => !isCommand))).toEqual([]);
  });
});
