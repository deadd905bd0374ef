import { expect, test } from 'vitest';
import { typeErrors } from '../types/compile.js';
import { blocksOf, commentExamples } from './examples.js';
import { expectTrueOutput, expectTrueResults, expectTrueResultsHere } from './run.js';

const [inPages, inComments] = [blocksOf('ts'), await commentExamples()];

test.each(inPages)('$name shows its true results', expectTrueResults);

test.each(inComments)('$name shows its true results', expectTrueResultsHere);

test('every example compiles in a strict project', () => {
  const host = 'declare global { function structuredClone<T>(value: T): T } export {};';
  expect(typeErrors([host, ...[...inPages, ...inComments].map(({ code }) => code)])).toEqual([]);
});

test.each(blocksOf('console'))('$name shows what the command prints', expectTrueOutput);
