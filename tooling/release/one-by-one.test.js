// Each package upgraded alone, on the oldest ones that its ranges admit. `upgrades/mixes.slow.test.js` upgrades from below.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { satisfies } from 'semver';
import { afterAll, describe, expect, test } from 'vitest';
import { releases } from '../promises/releases.js';
import { bundle, runBundle, withPlugIn } from '../size/bundle.js';
import { LAYERS, upgradesOf } from '../upgrades/mixed-project.js';
import { manifestOf, projectWith, removeScratchFolders, tarballs } from '../workspace/project.js';

const today = tarballs();

afterAll(removeScratchFolders);

describe.each(releases().filter(({ seam }) => seam))('$commit', (release) => {
  const expectToWorkWith = upgradesOf(release, today);

  /** A package, with those below it whose released versions its ranges shut out. */
  const withForced = (name) => [
    name,
    ...Object.entries(manifestOf(today[name]).dependencies ?? {}).flatMap(([below, range]) =>
      satisfies(release.versions[below], range) ? [] : withForced(below.slice('@t/'.length)),
    ),
  ];

  test.each(LAYERS.slice(1))('runs the sample and its examples with %s upgraded', (name) =>
    expectToWorkWith(withForced(name)),
  );

  test.each([
    ['only the plug-in', { ...release.tarballs, unplugin: today.unplugin }],
    ['all but the plug-in', { ...today, unplugin: release.tarballs.unplugin }],
  ])('makes smaller bundles that work with %s upgraded', async (_, mix) => {
    const project = projectWith(...Object.values(mix));
    const plugIn = createRequire(join(project, 'package.json'))('@t/unplugin/esbuild').default;
    for (const { name, code, input, output } of withPlugIn) {
      // The release has no calendars, and its plug-in keeps everything for a program that has them.
      const hasCalendars = code.includes('@t/chrono');
      if (hasCalendars && !('chrono' in mix)) continue;
      const [whole, pruned] = [await bundle(code, project), await bundle(code, project, [plugIn()])];
      expect(await runBundle(pruned, input), name).toBe(output);
      if (!hasCalendars) expect(pruned.length, name).toBeLessThan(whole.length / 2);
    }
  });
});
