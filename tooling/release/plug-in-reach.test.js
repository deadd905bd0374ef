// What the plug-in sees of a program in each bundler. `tooling/unplugin/reach.slow.test.js` has the rules, with esbuild.
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { blocksOf, withAssertions } from '../docs/examples.js';
import { build, BUNDLERS, project, removeProjects } from '../unplugin/bundlers.js';
import { check, dependency, MAKE, UNUSED } from '../unplugin/checking.js';
import { compare } from '../unplugin/difference.js';

afterAll(removeProjects);

describe.each(BUNDLERS)('%s', (bundler) => {
  test('follows barrels, namespaces, lazy chunks and the dependencies that have to do with dates', async () => {
    const files = {
      'main.js': `import * as dates from './dates.js'; import { viaImport } from 'outer'; import { viaPeer } from 'peer';
        import { viaJoda } from 'joda-user'; import { unrelated } from 'unrelated'; import { handlers } from './handlers.js';
        const date = dates.local.LocalDate.parse('2024-01-31');
        globalThis.run = async (name) => [dates.Time.NOON, (await import('./lazy.js')).lazy(date), viaImport(),
          viaPeer(date), viaJoda(date), unrelated({ x: () => 5 }, 'x'), handlers[name]()];`,
      'dates.js': `export * as local from '@t/local'; export { LocalTime as Time } from '@t/local';`,
      'lazy.js': 'export const lazy = (date) => date.lengthOfMonth();',
      'handlers.js': 'export const handlers = { getYear: () => 6 };',
      ...dependency('outer', `import { start } from 'inner'; export const viaImport = () => start.plusWeeks(1);`),
      ...dependency('inner', `import { LocalDate } from '@t/local'; export const start = LocalDate.EPOCH;`),
      ...dependency('peer', 'export const viaPeer = (date) => date.isLeapYear();', {
        peerDependencies: { '@t/local': '*' },
      }),
      ...dependency('joda-user', 'exports.viaJoda = (date) => date.dayOfWeek();', {
        type: 'commonjs',
        dependencies: { '@js-joda/core': '*' },
      }),
      ...dependency('unrelated', 'export const unrelated = (it, key) => it[key]() ?? it.lengthOfYear();'),
    };
    const { code, notes } = await check(bundler, files, '12:00,31,1970-01-08,true,WEDNESDAY,5,6');
    expect(code).not.toMatch(/withDayOfYear\(|lengthOfYear\(\)\{/);
    expect(notes).toEqual([]);
  });

  test('keeps all where a dependency requires a library', async () => {
    const files = {
      'main.js': `${MAKE} import old from 'old'; globalThis.run = () => old.weekLater(date);`,
      ...dependency(
        'old',
        `const { Period } = require('@t/core'); exports.weekLater = (it) => it.plus(Period.ofWeeks(1));`,
        {
          type: 'commonjs',
        },
      ),
    };
    const { notes } = await check(bundler, files, '2024-02-07');
    expect(notes.map(({ message }) => message).join()).toContain('@t/core is loaded by require()');
  });

  test('keeps what an entry point exports', async () => {
    const folder = project({ 'main.js': `export { LocalDate } from '@t/local'; ${MAKE} globalThis.run = () => date;` });
    expect((await build(bundler, folder)).code).toMatch(UNUSED);
  });

  test('gives the same results for generated programs', async () => {
    const { differences, shrunk } = await compare(15, 2, { bundler });
    expect(differences).toEqual([]);
    expect(shrunk).toBeGreaterThan(0);
  });
});

test('thirty generated programs give the same results, and half of them shrink', async () => {
  const { differences, shrunk } = await compare(15, 30);
  expect(differences).toEqual([]);
  expect(shrunk).toBeGreaterThanOrEqual(15);
});

test('Vue and Svelte templates count', async () => {
  const [{ default: vue }, { svelte }] = await Promise.all([
    import('@vitejs/plugin-vue'),
    import('@sveltejs/vite-plugin-svelte'),
  ]);
  const files = {
    'main.js': `${MAKE} import A from './A.vue'; import B from './B.svelte'; globalThis.run = () => [A, B, date];`,
    'A.vue': `<script setup>\ndefineProps(['date', 'unit'])\n</script>\n<template>\n<p>{{ date.lengthOfYear() }}</p>\n<p>{{ date['minus' + unit](1) }}</p></template>`,
    'B.svelte': `<script>let { date } = $props();</script><p>{date.isLeapYear()}</p>`,
  };
  const { code, notes } = await build('vite', project(files), {}, { plugins: [vue(), svelte({ configFile: false })] });
  expect(['lengthOfYear(){', 'isLeapYear(){', 'minusWeeks('].filter((member) => !code.includes(member))).toEqual([]);
  expect(code).not.toMatch(UNUSED);
  expect(notes).toMatchObject([{ file: expect.stringMatching(/A\.vue$/), line: 6 }]);
});

describe.each(['vite', 'vite7'])('%s', (bundler) => {
  test('counts a ?raw import, and JSON behind a computed import', async () => {
    const files = {
      'main.js': `${MAKE} import { result } from 'lodash-es'; import path from './path.txt?raw';
        const load = (name) => import(\`./locales/\${name}.json\`);
        globalThis.run = async (name) => [path, (await load(name)).default.path].map((it) => result({ date }, it));`,
      'path.txt': 'date.getDayOfYear',
      'locales/getYear.json': '{ "path": "date.lengthOfYear" }',
    };
    const { code, warnings } = await check(bundler, files, '31,366');
    expect([warnings, UNUSED.test(code)]).toEqual([[], false]);
  });

  test('counts the names in its HTML entry, and every word there if that is included', async () => {
    const folder = project({
      'app/index.html': '<b x-text="due.isLeapYear()">{{era}}</b><script type="module" src="../main.js"></script>',
      'main.js': `${MAKE} globalThis.due = date;`,
    });
    const settings = {
      rollupOptions: { input: join(folder, 'app/index.html'), output: { entryFileNames: 'main.js' } },
    };
    const methodsWith = async (options) =>
      (await build(bundler, folder, options, settings)).code.match(/\b(isLeapYear|era)(?=\(\)\{)/g).sort();
    expect(await methodsWith({})).toEqual(['isLeapYear']);
    expect(await methodsWith({ include: ['app/index.html'] })).toEqual(['era', 'isLeapYear']);
  });

  test('warns with the lines of .vue and .svelte files', async () => {
    const [{ default: vue }, { svelte }] = await Promise.all([
      import('@vitejs/plugin-vue'),
      import('@sveltejs/vite-plugin-svelte'),
    ]);
    const files = {
      'main.js': `${MAKE} import A from './A.vue'; import B from './B.vue'; import C from './C.svelte'; globalThis.run = () => [A, B, C, date];`,
      'A.vue': [
        '<template>',
        '  <p>{{ steps.length }} steps, at {{ index }}</p>',
        '  <p>{{ steps[index] }}</p>',
        '  <button @click="steps[index]()">Next</button>',
        '</template>',
        '<script setup lang="ts">',
        'const { steps, index, rows } = defineProps<{ steps: (() => void)[]; index: number; rows: any }>();',
        '// rows[index] is a function',
        'const run = (key: string) =>',
        '  (rows as any)[key]();',
        'defineExpose({ run });',
        '</script>',
      ].join('\n'),
      'B.vue':
        '<script>\nexport default { props: ["a", "b"] };\n</script>\n\n<template>\n<i>{{ a }} {{ b }}</i>\n<b>{{ a[b]() }}</b>\n<i>{{ b }}</i>\n</template>',
      'C.svelte':
        '<script>\nlet { steps, index } = $props();\n</script>\n\n<p>{index}</p>\n<p>{steps[index]()}</p>\n<p>{steps}</p>',
    };
    const plugins = bundler === 'vite' ? [vue(), svelte({ configFile: false })] : [vue()];
    if (bundler !== 'vite') files['main.js'] = files['main.js'].replace("import C from './C.svelte'", 'const C = 0');
    const { warnings } = await build(bundler, project(files), {}, { plugins });
    expect(warnings.map((warning) => /\w\.\w+:\d+/.exec(warning)[0]).sort()).toEqual(
      ['A.vue:10', 'A.vue:4', 'B.vue:7', 'C.svelte:6'].slice(0, plugins.length + 2),
    );
  });
});

test("what webpack's ProvidePlugin gives counts", async () => {
  const [{ default: webpack }, { default: t }] = await Promise.all([import('webpack'), import('@t/unplugin/webpack')]);
  const plugins = [t(), new webpack.ProvidePlugin({ Year: ['@t/local', 'Year'] })];
  await check(
    'webpack',
    { 'main.js': `${MAKE} globalThis.run = () => Year.of(4).atDay(60);` },
    '0004-02-29',
    {},
    { plugins },
  );
});

// The polyfills of one example would change this process.
const examples = blocksOf('ts').filter(({ code }) => !code.includes('@formatjs'));

test.each(examples)('$name shows its true results with the plug-in too', async ({ code }) => {
  const main = `${withAssertions(code).code}\nglobalThis.run = () => 'done';`;
  // PGlite loads its WebAssembly from beside its own files.
  await check('esbuild', { 'main.js': main }, 'done', {}, { external: ['node:assert', '@electric-sql/pglite'] });
});
