// Users upgrade one package at a time, so a release's packages must run on today's, with one copy of each.
import { afterAll, describe, expect, test } from 'vitest';
import { releases } from '../promises/releases.js';
import { packageNames, root } from '../workspace/commands.js';
import { manifestOf, output, projectWith, removeScratchFolders, tarballs } from '../workspace/project.js';
import { LAYERS, upgradesOf } from './mixed-project.js';
import { expectUsable } from './usable.js';

const today = tarballs();

afterAll(removeScratchFolders);

test('the mixes have every package but the plug-in, the adapters and the calendars, whose ranges admit no release', () => {
  expect([...LAYERS, 'unplugin', 'adapters', 'chrono'].sort()).toEqual(packageNames);
});

test("today's tarballs install together in an empty project", () => {
  expectUsable(projectWith(...Object.values(today)), '@t');
});

test.each(releases())('a package that has changed since $commit has a new version', (release) => {
  const hashOf = (tarball) => output(root, 'sh', '-c', 'tar -xzOf "$0" --wildcards "package/dist/*" | cksum', tarball);
  const unbumped = Object.entries(release.tarballs).filter(
    ([name, tarball]) =>
      manifestOf(today[name]).version === manifestOf(tarball).version && hashOf(today[name]) !== hashOf(tarball),
  );
  expect(unbumped).toEqual([]);
});

describe.each(releases().filter(({ seam }) => seam))('$commit runs the sample and its examples', (release) => {
  const expectToWorkWith = upgradesOf(release, today);

  test('and its formatter refuses a date of another calendar, which it would take for ISO', () => {
    const project = projectWith(
      release.tarballs.format,
      ...['core', 'local', 'offset', 'chrono'].map((name) => today[name]),
    );
    const script = `const { HijrahDate } = require('@t/chrono'), { DateTimeFormatter } = require('@t/format');
      try { HijrahDate.of(1445, 9, 1).format(DateTimeFormatter.ofPattern('MMMM')) } catch (error) { error.message }`;
    expect(output(project, process.execPath, '-p', script)).toContain('upgrade the @t packages');
  });

  test.concurrent.each(LAYERS)('with the packages up to %s upgraded', (name) =>
    expectToWorkWith(LAYERS.slice(0, LAYERS.indexOf(name) + 1)),
  );
});
