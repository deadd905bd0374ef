import { afterAll, expect, test } from 'vitest';
import { typeErrorsOfExamples } from '../types/compile.js';
import { emptyProject, removeScratchFolders, WITHIN_TOOLING } from '../workspace/project.js';
import { blocksOf, commentExamples } from './examples.js';
import { compileExamples, failuresOfExamples } from './run.js';

const [inPages, inComments] = [blocksOf('ts'), await commentExamples()];
const sessions = blocksOf('console').map((block) => ({ ...block, isCommand: true }));

const failuresOf = (examples) => failuresOfExamples(compileExamples(examples), emptyProject(WITHIN_TOOLING));
afterAll(removeScratchFolders);

test.each([
  ['the pages', inPages],
  ['the doc comments', inComments],
  ['the command', sessions],
])('the examples of %s show their true results', async (_, examples) => {
  expect(examples).not.toEqual([]);
  expect(await failuresOf(examples)).toEqual([]);
});

test('an example that shows a wrong result, or none, is named', async () => {
  const examples = [
    { name: 'right', code: '1 + 1; // 2' },
    { name: 'wrong sum', code: '1 + 1; // 3' },
    { name: 'wrong, and apart', code: "import '@t/joda';\n1 + 1; // throws: two" },
    { name: 'wrong output', code: '$ echo 2020 | t-dates\n2021-01-01\n', isCommand: true },
  ];
  expect(await failuresOf(examples)).toEqual(examples.slice(1).map(({ name }) => expect.stringContaining(name)));
  expect(() => failuresOf([{ name: 'mute', code: '1 + 1;' }])).toThrow('mute shows no result');
});

test('every example compiles in a strict project', () => {
  expect(typeErrorsOfExamples([...inPages, ...inComments])).toEqual([]);
});
