// The ESM and CommonJS builds are two copies of each package, as two versions would be.
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { classes as esm } from '../oracle/library.js';
import { testCrossing } from './crossing.js';

const cjs = Object.assign(
  {},
  ...['core', 'local', 'offset', 'format'].map((name) => createRequire(import.meta.url)(`@t/${name}`)),
);

test('they are two copies with the same exports', () => {
  expect(cjs.LocalDate).not.toBe(esm.LocalDate);
  expect(Object.keys(cjs).sort()).toEqual(Object.keys(esm).sort());
});

testCrossing(esm, cjs);
