import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { typeErrors } from '../types/compile.js';
import { root } from '../workspace/commands.js';
import { blocksOf, commentExamples, withAssertions } from './examples.js';

const folder = join(root, 'tooling/.cache/examples');
const examples = [...blocksOf('ts'), ...(await commentExamples())];

test.each(examples)('$name shows its true results', ({ code }) => {
  const example = withAssertions(code);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'example.mjs'), example.code);
  const { status, stderr } = spawnSync(process.execPath, [join(folder, 'example.mjs')], { encoding: 'utf8' });
  expect(example.checks).toBeGreaterThan(0);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test('every example compiles in a strict project', () => {
  expect(typeErrors(examples.map(({ code }) => code))).toEqual([]);
});

test.each(blocksOf('console'))('$name shows what the command prints', ({ code }) => {
  const command = `t-dates() { "${process.execPath}" "${join(root, 'packages/cli/dist/esm/main.js')}" "$@"; }; exec 2>&1;`;
  for (const [, line, shown] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    expect(spawnSync('bash', ['-c', command + line], { encoding: 'utf8', cwd: root }).stdout).toBe(shown);
  }
});
