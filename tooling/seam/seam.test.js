// What a released package takes from a lower one is a contract, which only grows.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { major, satisfies } from 'semver';
import { describe, expect, test } from 'vitest';
import { releases } from '../promises/releases.js';
import { packageNames, root } from '../workspace/commands.js';
import { manifestIn } from '../workspace/packages.js';
import { describeSeam, unmet } from './describe.js';

const { offered, taken, takenBy } = describeSeam(root);
const sharingSeam = releases().filter(({ seam }) => seam);
const manifests = packageNames.map((name) => manifestIn(join(root, 'packages', name)));
const read = (path) => readFileSync(join(root, path), 'utf8');

describe.each(sharingSeam)('since $commit', ({ seam, versions }) => {
  test('all that its packages take from those below is there, unchanged', () => {
    expect(seam.length).toBeGreaterThan(500);
    expect(unmet(seam, offered)).toEqual([]);
  });

  test.each(takenBy)("$name's ranges shut out its packages that lack something it takes", ({ name, lines }) => {
    const { dependencies } = manifests.find((manifest) => manifest.name === name);
    const isAdmitted = (library) => satisfies(versions[library], dependencies[library].replace('workspace:', ''));
    // Only what the release's own dependants took is known to be in it.
    expect(unmet(lines, seam).filter((line) => isAdmitted(/^@t\/\w+/.exec(line)[0]))).toEqual([]);
  });

  test('no package has a new major version', () => {
    const raised = manifests.filter(({ name, version }) => versions[name] && major(version) !== major(versions[name]));
    expect(raised.map(({ name }) => name)).toEqual([]);
  });
});

test('no changeset asks for a major version', () => {
  const files = readdirSync(join(root, '.changeset'));
  expect(files.filter((file) => /^['"]@t\/\w+['"]: major/m.test(read(`.changeset/${file}`)))).toEqual([]);
});

describe.each(['core', 'local', 'offset', 'format'])('@t/%s/internal', (library) => {
  const namesIn = (lines) =>
    new Set(lines.flatMap((line) => line.match(RegExp(`(?<=^@t/${library}/internal )\\w+`)) ?? []));
  const used = namesIn(taken);
  const unused = [...namesIn(offered)].filter((name) => !used.has(name));

  test('has only names that a package above uses, today or in a release', () => {
    const released = namesIn(sharingSeam.flatMap(({ seam }) => seam));
    expect(used.size).toBeGreaterThan(0);
    expect(unused.filter((name) => !released.has(name))).toEqual([]);
  });

  test('takes from retired.ts just those that only a release uses', () => {
    const [, list = ''] = /{([^}]*)} from '\.\/retired\.js'/.exec(read(`packages/${library}/src/internal.ts`)) ?? [];
    expect(new Set(list.match(/\w+(?=\s*(,|$))/g))).toEqual(new Set(unused));
  });
});

test('a number that may be tuned is imported by the packages above, and a fixed one is written in place', () => {
  const built = read('packages/extra/dist/esm/rules/relative-text.js');
  expect(built).toContain('intlCache(MAX_FORMATS)');
  expect(read('packages/extra/src/rules/relative-text.ts')).toContain('NANOS_PER_');
  expect(built).not.toContain('NANOS_PER_');
});
