import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expectUsable, TABLE } from '../upgrades/usable.js';
import { packageNames, root } from '../workspace/commands.js';
import { output, projectWith, removeScratchFolders, scratchFolder, tarballs } from '../workspace/project.js';

const tool = (name, ...args) => output(join(root, 'tooling'), join(root, 'tooling/node_modules/.bin', name), ...args);
let packed;

beforeAll(() => void (packed = tarballs()));
afterAll(removeScratchFolders);

/** A repository of the files as they are now, committed or not. */
function freshClone() {
  const folder = scratchFolder();
  const files = output(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard', '-z').split('\0');
  for (const file of files.filter((path) => path && existsSync(join(root, path))))
    cpSync(join(root, file), join(folder, file));
  output(folder, 'git', 'init', '--initial-branch=main');
  output(folder, 'git', 'add', '.');
  output(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Copy');
  return folder;
}

describe.each(packageNames)('@t/%s', (name) => {
  test('passes publint', () => {
    expect(tool('publint', packed[name], '--strict')).not.toMatch(/Errors|Warnings/);
  });

  test.skipIf(name === 'cli')('has the right types at every entry point', () => {
    const functions = join(root, 'packages', name, 'src/fns');
    const entries = existsSync(functions)
      ? readdirSync(functions)
          .filter((file) => !file.includes('.test.'))
          .map((file) => `./fns/${file.slice(0, -3)}`)
      : [];
    expect(tool('attw', packed[name], ...(entries.length ? ['--include-entrypoints', ...entries] : []))).toContain(
      'No problems found',
    );
  });

  test('holds only the build, the source, the README, the changelog and the licence', () => {
    const files = output(root, 'tar', '-tzf', packed[name])
      .trim()
      .split('\n')
      .map((file) => file.replace('package/', ''));
    expect(
      files.filter((file) => !/^(dist|src)\/.*(?<!\.test|\.test-d)\.(c?js|c?ts|json|map)$/.test(file)).sort(),
    ).toEqual(['CHANGELOG.md', 'LICENSE', 'README.md', 'package.json']);
    const { version, dependencies = {} } = JSON.parse(
      output(root, 'tar', '-xzOf', packed[name], 'package/package.json'),
    );
    expect(output(root, 'tar', '-xzOf', packed[name], 'package/CHANGELOG.md')).toContain(`## ${version}\n`);
    // The plug-in has only tools for dependencies, and the others only the packages below.
    const isAllowed = ([dependency, range]) =>
      dependency.startsWith('@t/') === (name !== 'unplugin') && range.startsWith('^');
    expect(Object.entries(dependencies).filter((entry) => !isAllowed(entry))).toEqual([]);
  });
});

test('@t/local installs and runs with only @t/core beside it', () => {
  const project = projectWith(packed.core, packed.local);
  expect(readdirSync(join(project, 'node_modules/@t'))).toEqual(['core', 'local']);
  expect(
    output(
      project,
      process.execPath,
      '-p',
      "const { LocalDate, LocalTime } = require('@t/local'); [LocalDate.of(2024, 1, 31).plusMonths(1), LocalTime.now() instanceof LocalTime].join()",
    ),
  ).toBe('2024-02-29,true\n');
});

test('the repository installs from git', () => {
  const project = projectWith(`git+file://${freshClone()}`);
  expectUsable(project, '@t/all');
  const read = `const { parsers } = await import('@t/all/adapters/postgres'), { LocalDate } = await import('@t/all/local');
    console.log(parsers[1082]('2024-02-29').constructor === LocalDate);`;
  expect(output(project, process.execPath, '--input-type=module', '-e', read)).toBe('true\n');
});

test('in a fresh clone, npm start prints the results and nothing else', () => {
  const clone = freshClone();
  expect(output(clone, 'npm', 'start', '--silent')).toBe(TABLE);
  writeFileSync(join(clone, 'people.csv'), 'Members\r\nname;born\r\n"Doe; Jo";5. März 1990\r\n');
  expect(output(clone, 'npm', 'start', '--silent', '--', '--column', 'born', 'people.csv')).toBe(
    'Members\r\nname;born\r\n"Doe; Jo";1990-03-05\r\n',
  );
});

test('in a fresh clone, npm run tarballs writes every package', () => {
  const clone = freshClone();
  output(clone, 'npm', 'run', 'tarballs');
  expect(readdirSync(join(clone, '.tarballs'))).toHaveLength(packageNames.length);
});

test.each([
  ['format', 'patch'],
  ['format', 'minor'],
  ['core', 'minor'],
])('a changeset for @t/%s (%s) bumps only that package', (name, bump) => {
  const clone = freshClone();
  const versions = () =>
    packageNames.map((each) => JSON.parse(readFileSync(join(clone, 'packages', each, 'package.json'), 'utf8')).version);
  for (const file of readdirSync(join(clone, '.changeset')).filter((path) => path.endsWith('.md')))
    rmSync(join(clone, '.changeset', file));
  writeFileSync(join(clone, '.changeset/change.md'), `---\n'@t/${name}': ${bump}\n---\n\nA change.\n`);
  const before = versions();
  output(clone, join(root, 'node_modules/.bin/changeset'), 'version');
  expect(packageNames.filter((_, i) => versions()[i] !== before[i])).toEqual([name]);
});
