// What users get in an editor and a debugger: doc comments, few internal names, and maps that lead to the source.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { internalNames, signatures, stateNames } from '../api/editor.js';
import { typeErrors } from '../types/compile.js';
import { packageNames } from '../workspace/commands.js';
import { projectWith, removeScratchFolders, tarballs } from '../workspace/project.js';

test('at least 95% of the public functions and methods have a doc comment', () => {
  const all = signatures();
  const bare = all.filter(({ comment }) => !comment).map(({ name }) => name);
  console.log(`${all.length - bare.length} of ${all.length} public signatures have a doc comment.`);
  expect(all.length).toBeGreaterThan(2000);
  expect(bare.length / all.length, bare.join('\n')).toBeLessThanOrEqual(0.05);
});

test('no class shows more than three internal names', () => {
  const classes = internalNames();
  expect(classes).toContainEqual({ name: '@t/local LocalDate', names: ['_typeName'] });
  expect(classes.filter(({ names }) => names.length > 3)).toEqual([]);
});

test("a value's state is hidden, apart from what an exception tells", () => {
  const state = stateNames();
  expect(state).toContainEqual({ name: '@t/local Month#plain', isHidden: true });
  // An adapter is no value, and its members are those that its tool asks for.
  expect(state.filter(({ name, isHidden }) => !isHidden && !/Exception#|AdapterT#/.test(name))).toEqual([]);
});

test('a program that reads hidden state still compiles', () => {
  const program = `import { ChronoField } from '@t/core'; import { Month } from '@t/local';
    export const sum: number = Month.MAY.plain + ChronoField.YEAR.position + ChronoField.YEAR.range().bounds.length;`;
  expect(typeErrors(program)).toEqual([]);
});

describe('in a project that has installed the tarballs', () => {
  let project;
  beforeAll(() => void (project = projectWith(...Object.values(tarballs()))));
  afterAll(removeScratchFolders);

  const read = (path) => readFileSync(path, 'utf8');
  const dist = (name) => join(project, 'node_modules/@t', name, 'dist');

  test.each(packageNames)('each module and declaration file of @t/%s has a map, whose sources are there', (name) => {
    // Beside the whole, Node.js gets only lists of exports.
    const hasCode = (file) => !file.startsWith('node-') || /(whole|shared|all-locales)\.js$/.test(file);
    const files = readdirSync(dist(name), { recursive: true }).filter((file) => /\.[jt]s$/.test(file) && hasCode(file));
    const faulty = files.filter((file) => {
      const path = join(dist(name), file);
      const [, map] = /\n\/\/# sourceMappingURL=(.*)\s*$/.exec(read(path)) ?? [];
      const isThere = (source) => /\/src\/.*\.ts$/.test(source) && existsSync(join(dirname(path), source));
      return !map || !JSON.parse(read(join(dirname(path), map))).sources.every(isThere);
    });
    expect(files).not.toEqual([]);
    expect(faulty).toEqual([]);
  });

  test.each([
    ['local', 'esm/local-date.d.ts', 'atStartOfDay('],
    ['local', 'cjs/fns/local-date.d.ts', 'plusMonths:'],
    ['local', 'esm/fns/local-date.js', 'plusMonths ='],
    ['local', 'cjs/fns/local-date.js', 'plusMonths ='],
    ['offset', 'node-esm/internal/whole.js', 'withLaterOffsetAtOverlap()'],
    ['format', 'node-cjs/internal/whole.js', 'appendMonthName('],
    ['format', 'node-cjs/shared.js', 'ofLocalizedPattern('],
  ])('the map of @t/%s, %s, leads from `%s` to that name in the source', (name, file, text) => {
    const path = join(dist(name), file);
    const before = read(path).split(text)[0].split('\n');
    const place = { line: before.length, column: before.at(-1).length };
    const { source, line, column } = originalPositionFor(new TraceMap(read(`${path}.map`)), place);
    const original = read(join(dirname(path), source)).split('\n')[line - 1];
    expect(original.slice(column)).toMatch(RegExp(`^${/\w+/.exec(text)}\\b`));
  });

  test("Node.js names the source's lines in a stack trace", () => {
    const args = ['--enable-source-maps', '-e', "require('@t/local').LocalDate.of(2024, 2, 30)"];
    const { stderr } = spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
    expect(stderr).toMatch(/@t.local.src.local-date\.ts:\d+/);
  });
});
