// The bundler plug-in as a user gets it: from its tarball, in real apps, and over hundreds of generated programs.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { gzipSize, withPlugIn } from '../size/bundle.js';
import { build, BUNDLERS, project, removeProjects, runBuilt } from '../unplugin/bundlers.js';
import { compare, underAlias } from '../unplugin/difference.js';
import { output, projectWith, removeScratchFolders, tarballs } from '../workspace/project.js';
import { withPage } from './chromium.js';

const TOOLS = [
  'vite@8.4.4',
  '@vitejs/plugin-react@6.3.1',
  'react@19.3.1',
  'react-dom@19.3.1',
  'webpack@5.113.0',
  'webpack-cli@6',
];

let installed;
beforeAll(() => {
  installed = projectWith(...Object.values(tarballs()), ...TOOLS);
});
afterAll(() => {
  removeProjects();
  removeScratchFolders();
});

/** Builds an app by its own command, clicks its button, and returns what it shows and the code that it ships. */
async function visit(name, command, pageWithout) {
  const folder = join(installed, name);
  cpSync(new URL(`apps/${name}`, import.meta.url), folder, { recursive: true });
  output(folder, join(installed, 'node_modules/.bin', command[0]), ...command.slice(1));
  const read = (path) =>
    existsSync(join(folder, 'dist', path)) ? readFileSync(join(folder, 'dist', path), 'utf8') : pageWithout;
  const shown = await withPage(
    (path) => read(path === '/' ? 'index.html' : path),
    async (page) => {
      await page.locator('button').click();
      await page.locator('output', { hasText: /week (9|13)/ }).waitFor();
      return page.locator('h1, p, output').allTextContents();
    },
  );
  const scripts = readdirSync(join(folder, 'dist'), { recursive: true }).filter((file) => file.endsWith('.js'));
  return { shown, code: scripts.map(read).join('\n') };
}

test('an app with Vite and React, a lazy chunk and a worker runs in Chromium', async () => {
  const { shown, code } = await visit('react', ['vite', 'build']);
  expect(shown).toEqual(['jeudi 29 février 2024', '29 days', 'week 9']);
  expect(['withDayOfYear(', 'America/Halifax'].filter((unused) => code.includes(unused))).toEqual([]);
});

test('an app with webpack, a lazy chunk and a worker runs in Chromium', async () => {
  const { shown, code } = await visit('webpack', ['webpack'], '<!doctype html><body><script src="/main.js"></script>');
  expect(shown).toEqual(['2024-03-31T12:00+02:00[Europe/Paris]', 'offset 7200', 'week 13']);
  expect(code).not.toContain('withDayOfYear(');
});

const REACT = `import { createElement } from 'react'; import { createRoot } from 'react-dom/client';
  globalThis.show = (node, text) => createRoot(node).render(createElement('p', null, text));`;

async function sizeOf(bundler, main, input, expected, settings) {
  const folder = project({ 'main.js': main }, installed);
  const { code } = await build(bundler, folder, {}, settings);
  expect(await runBuilt(folder, input)).toBe(expected);
  return gzipSize(code);
}

test.each(withPlugIn)(
  '$name is within 15% of esbuild with each bundler, and beside React',
  async ({ code, input, output: expected }) => {
    const main = code.replace('export default', 'globalThis.run =');
    const sizes = {};
    for (const bundler of BUNDLERS) sizes[bundler] = await sizeOf(bundler, main, input, expected);
    // React goes into a chunk of its own, so that main.js holds the same code as before.
    const beside = `${main} globalThis.load = () => import('./react.js');`;
    const folder = project({ 'main.js': beside, 'react.js': REACT }, installed);
    await build('esbuild', folder, {}, { splitting: true });
    sizes['beside React'] = gzipSize(readFileSync(join(folder, 'out/main.js')));
    expect(Object.entries(sizes).filter(([, size]) => size > sizes.esbuild * 1.15)).toEqual([]);
  },
);

test.each([1, 2, 3])('a hundred programs from seed %i give the same with and without the plug-in', async (seed) => {
  const { differences, shrunk } = await compare(seed, 100);
  expect(differences).toEqual([]);
  expect(shrunk).toBeGreaterThan(75);
});

test('and so do a hundred under the js-joda alias', async () => {
  const { differences, shrunk } = await compare(4, 100, { rewrite: underAlias });
  expect(differences).toEqual([]);
  expect(shrunk).toBeGreaterThan(75);
});

test('and so do thirty long ones', async () => {
  const { differences, shrunk } = await compare(5, 30, { calls: [8, 12] });
  expect(differences).toEqual([]);
  expect(shrunk).toBeGreaterThan(10);
});
