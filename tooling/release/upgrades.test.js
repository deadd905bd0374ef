// Users upgrade one package at a time, so released and current packages meet in one program.
import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, describe, expect, test } from 'vitest';
import { expectTrueOutput, expectTrueResults } from '../docs/run.js';
import { testCrossing } from '../laws/crossing.js';
import { classes } from '../oracle/library.js';
import { releases } from '../promises/releases.js';
import { typeErrors } from '../types/compile.js';
import { root } from '../workspace/commands.js';
import {
  emptyProject,
  env,
  output,
  projectWith,
  removeScratchFolders,
  scratchFolder,
  tarballs,
} from '../workspace/project.js';
import { manifestOf, startRegistry } from './registry.js';

const LIBRARIES = ['core', 'local', 'offset', 'format'];
/** Nothing depends on the last two, so they can go together. */
const UPGRADES = [...LIBRARIES.map((name) => [name]), ['cli', 'joda']];
const MIXES = UPGRADES.reduce((mixes, names) => mixes.flatMap((mix) => [mix, [...mix, ...names]]), [[]]);

const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd, env })).stdout;
const versionsOf = (packed) => Object.fromEntries(packed.map(manifestOf).map(({ name, version }) => [name, version]));
const current = Object.values(tarballs()).filter((tarball) => manifestOf(tarball).name !== '@t/unplugin');

afterAll(removeScratchFolders);

describe.each(releases())('since $commit', async (release) => {
  const [before, now] = [release.tarballs, current].map(versionsOf);
  const registry = await startRegistry([...release.tarballs, ...current]);
  const cache = scratchFolder();
  afterAll(registry.close);

  test('a package that has changed has a new version', () => {
    const hashOf = (tarball) =>
      output(root, 'sh', '-c', 'tar -xzOf "$0" --wildcards "package/dist/*" | cksum', tarball);
    const released = new Map(release.tarballs.map((tarball) => [manifestOf(tarball).name, hashOf(tarball)]));
    const unbumped = current.filter((tarball) => {
      const { name, version } = manifestOf(tarball);
      return version === before[name] && hashOf(tarball) !== released.get(name);
    });
    expect(unbumped).toEqual([]);
  });

  // Where a range shuts out the version at the top, npm gives that package a second copy of its own.
  test.concurrent.for(MIXES.map((mix) => [mix.join(', ') || 'nothing', mix]))(
    'the sample runs with %s upgraded',
    async ([, mix], { expect }) => {
      const project = emptyProject();
      // A package that is newer than the release is installed beside every mix.
      const wanted = Object.keys(now).map(
        (name) => `${name}@${(!mix.includes(name.slice(3)) && before[name]) || now[name]}`,
      );
      await run(
        project,
        'npm',
        'install',
        '--no-audit',
        '--no-fund',
        `--@t:registry=${registry.url}`,
        `--cache=${cache}`,
        ...wanted,
      );
      for (const path of ['oracle', 'release/mixed-sample.js'])
        cpSync(join(root, 'tooling', path), join(project, path), { recursive: true });

      expect(JSON.parse(await run(project, process.execPath, 'release/mixed-sample.js'))).toEqual({
        failures: [],
        texts: ['31 März 04:00', 'P1Y1M2D', 'true', '2024-03-04', '14:15'],
      });
      const printed = await run(
        project,
        join(project, 'node_modules/.bin/t-dates'),
        join(root, 'packages/cli/example.txt'),
      );
      expect(printed).toMatch(/^2013-05-31\n[^]*2009-07-01\n$/);
    },
  );

  const load = createRequire(join(projectWith(...release.tarballs), 'index.js'));
  const released = Object.assign({}, ...LIBRARIES.map((name) => load(`@t/${name}`)));
  describe("its values work in today's copy", () => testCrossing(classes, released));
  describe("today's values work in its copy", () => testCrossing(released, classes));

  const programs = release.examples.filter(({ isCommand }) => !isCommand);
  test.each(programs)('its $name still shows true results', expectTrueResults);
  test.each(release.examples.filter(({ isCommand }) => isCommand))(
    'its $name still shows what the command prints',
    expectTrueOutput,
  );
  test('its examples still compile in a strict project', () => {
    expect(typeErrors(programs.map(({ code }) => code))).toEqual([]);
  });
});
