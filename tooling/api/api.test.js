// Any change to a public API shows as a change to a file in this folder. Accept one with `npm test -- -u`.
import { expect, test } from 'vitest';
import { describeApi, entryPoints, LIBRARIES } from './describe.js';

test.each(LIBRARIES)('the API of @t/%s is as recorded, and has no any', async (name) => {
  const lines = describeApi(entryPoints(name));
  expect(lines.filter((line) => /\bany\b/.test(line))).toEqual([]);
  await expect(`${lines.join('\n').trim()}\n`).toMatchFileSnapshot(`${name}.txt`);
});
