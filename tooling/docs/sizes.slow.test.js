// A size that ends the line above an example is that example's.
import { join } from 'node:path';
import plugIn from '@t/unplugin/esbuild';
import { expect, test } from 'vitest';
import { bundle, gzipSize } from '../size/bundle.js';
import { root } from '../workspace/commands.js';
import { blocksOf } from './examples.js';

const sized = blocksOf('ts').flatMap(({ name, code, lead }) => {
  const [, whole, pruned] = /([\d.]+)\sKB(?:,\sor\s([\d.]+)\sKB\swith\s\[?the\splug-in\S*)?:$/.exec(lead) ?? [];
  return [
    { name, code, stated: Number(whole), plugins: [] },
    { name: `${name}, with the plug-in,`, code, stated: Number(pruned), plugins: [plugIn()] },
  ].filter(({ stated }) => stated);
});

test.each(sized)('$name has the size that stands above it', async ({ code, stated, plugins }) => {
  const measured = gzipSize(await bundle(code, join(root, 'tooling'), plugins)) / 1000;
  expect(Math.abs(measured - stated), `${measured} KB`).toBeLessThan(0.05 + stated * 0.02);
});

test('every example of the README and the recipes has a size', () => {
  const names = blocksOf('ts').flatMap(({ name }) => (/^(README|docs\/recipes)/.test(name) ? name : []));
  expect(sized.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
});
