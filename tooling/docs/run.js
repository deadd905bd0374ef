// Runs an example against the built packages.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../workspace/commands.js';
import { withAssertions } from './examples.js';

export function expectTrueResults({ code }) {
  const example = withAssertions(code);
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    input: example.code,
    cwd: join(root, 'tooling'),
    encoding: 'utf8',
  });
  expect(example.checks).toBeGreaterThan(0);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
}

/** The same in this process, which is quicker. It is for examples that load only the libraries, as those change nothing. */
export async function expectTrueResultsHere({ name, code }) {
  const example = withAssertions(code);
  const path = join(root, 'tooling/.cache/examples', `${name.replace(/\W+/g, '-')}.js`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, example.code);
  expect(example.checks).toBeGreaterThan(0);
  await import(path);
}

export function expectTrueOutput({ code }) {
  const command = `t-dates() { "${process.execPath}" "${join(root, 'packages/cli/dist/esm/main.js')}" "$@"; }; exec 2>&1;`;
  for (const [, line, shown] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    expect(spawnSync('bash', ['-c', command + line], { encoding: 'utf8', cwd: root }).stdout).toBe(shown);
  }
}
