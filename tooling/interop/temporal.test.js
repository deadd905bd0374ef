// The release checks run the same cases on Chromium's own Temporal.
import { Temporal } from 'temporal-polyfill/implementation';
import { expect, test } from 'vitest';
import { failuresOf } from '../engines/cases.js';
import { temporalCases } from './temporal-cases.js';

test.each(temporalCases(Temporal))('with temporal-polyfill, %s', (...entry) => {
  expect(failuresOf([entry])).toEqual([]);
});
