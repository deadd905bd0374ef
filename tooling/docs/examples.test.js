import { expect, test } from 'vitest';
import { typeErrors } from '../types/compile.js';
import { blocksOf, commentExamples } from './examples.js';
import { expectTrueOutput, expectTrueResults } from './run.js';

const examples = [...blocksOf('ts'), ...(await commentExamples())];

test.each(examples)('$name shows its true results', expectTrueResults);

test('every example compiles in a strict project', () => {
  expect(typeErrors(examples.map(({ code }) => code))).toEqual([]);
});

test.each(blocksOf('console'))('$name shows what the command prints', expectTrueOutput);
