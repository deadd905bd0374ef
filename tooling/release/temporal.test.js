// Not every build of Node.js 26 has Temporal, so the native one is tested in Chromium.
import { expect, test } from 'vitest';
import { scriptOf } from '../engines/script.js';
import { withPage } from './chromium.js';

const PROGRAM = `
import { failuresOf } from './engines/cases.js';
import { temporalCases } from './interop/temporal-cases.js';

globalThis.failures = failuresOf(temporalCases(Temporal));`;

test("values convert to and from Chromium's own Temporal", async () => {
  const files = {
    '/': '<!doctype html><meta charset="utf-8"><script src="/main.js"></script>',
    '/main.js': await scriptOf(PROGRAM),
  };
  const failures = await withPage(
    (path) => files[path],
    (page) => page.evaluate(() => globalThis.failures),
  );
  expect(failures).toEqual([]);
});
