import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundle, gzipSize } from '../size/bundle.js';
import { root } from '../workspace/commands.js';

const page = readFileSync(join(root, 'docs/recipes.md'), 'utf8');
const recipes = [...page.matchAll(/([\d.]+) KB:\n\n```ts\n([^]*?)```/g)].map(([, size, code]) => [Number(size), code]);

test.each(recipes)('recipe %# has the size that stands above it, %s KB', async (stated, code) => {
  const measured = gzipSize(await bundle(code, join(root, 'tooling'))) / 1000;
  expect(Math.abs(measured - stated), `${measured} KB`).toBeLessThan(0.05 + stated * 0.02);
});
