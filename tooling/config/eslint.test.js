import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { root } from '../workspace/commands.js';

const eslint = new ESLint({ cwd: root, overrideConfigFile: join(root, 'tooling/config/eslint.js') });
const rulesBroken = async (name, code, file = 'probe.ts') =>
  (await eslint.lintText(code, { filePath: join(root, `packages/${name}/src/${file}`) }))[0].messages.map(
    ({ ruleId }) => ruleId,
  );

test.each([
  ['an upward import, which would close a cycle', 'core', "export { Month } from '@t/local';"],
  ['an upward type import', 'local', "export type { ZoneId } from '@t/offset';"],
  ['an upward subpath', 'offset', "export * from '@t/format/all-locales';"],
  ['a sideways import', 'cli', "export * from '@t/joda';"],
  ['a relative way round', 'core', "export * from '../../local/src/month.js';"],
  ['a dynamic way round', 'core', "export const local = import('@t/local');"],
  ['a Node.js module', 'format', "export * from 'node:fs';"],
  ['a bare Node.js module', 'format', "export * from 'path';"],
  ['a Node.js global', 'offset', 'export const zone = process.env.TZ;'],
])('lint refuses %s', async (_, name, code) => {
  expect(await rulesBroken(name, code)).toEqual([expect.stringMatching(/^no-restricted-/)]);
});

test('lint allows downward imports, and Node.js in the command', async () => {
  expect(await rulesBroken('cli', "export * from '@t/format';\nexport * from 'node:fs';")).toEqual([]);
});

test.each([
  ['arithmetic', "export type { Temporal } from '../protocols.js';", ['no-restricted-imports']],
  ['checks', "export * from '../arithmetic/long.js';", ['no-restricted-imports']],
  ['rules', "export * from '../base/value.js';", ['no-restricted-imports']],
  ['rules', "export * from '../arithmetic/long.js';", []],
])("lint holds core's %s/ to its layer: %s", async (folder, code, expected) => {
  expect(await rulesBroken('core', code, `${folder}/probe.ts`)).toEqual(expected);
});
