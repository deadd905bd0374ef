import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../workspace/commands.js';

const sources = readdirSync(join(root, 'packages')).flatMap((name) => {
  const folder = join(root, 'packages', name, 'src');
  return readdirSync(folder, { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'));
});

const namesIn = (list) => list.split(',').flatMap((entry) => /(?:type )?(\w+)/.exec(entry)?.[1] ?? []);

/** The names that a file takes from a module, in braces or through a namespace. */
function namesTaken(source, module) {
  return [...source.matchAll(RegExp(`(?:{([^}]*)}|\\* as (\\w+)) from '${module}'`, 'g'))].flatMap(
    ([, list, namespace]) => (list ? namesIn(list) : source.match(RegExp(`(?<=\\b${namespace}\\.)\\w+`, 'g'))),
  );
}

test.each(['core', 'local', 'offset'])('@t/%s/internal lists just the names that the packages above use', (name) => {
  const listing = readFileSync(join(root, 'packages', name, 'src/internal.ts'), 'utf8');
  const used = new Set(sources.flatMap((source) => namesTaken(source, `@t/${name}/internal`)));
  expect(listing).not.toContain('export *');
  expect(new Set(namesTaken(listing, '\\./.*'))).toEqual(used);
});
