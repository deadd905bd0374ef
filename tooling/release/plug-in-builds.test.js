// How the plug-in behaves in each bundler: sizes, warnings, maps, rebuilds, and the builds that it leaves alone.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { rspack } from '@rspack/core';
import t from '@t/unplugin/esbuild';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import { afterAll, describe, expect, test, vi } from 'vitest';
import webpack from 'webpack';
import { gzipSize, withPlugIn } from '../size/bundle.js';
import { build, BUNDLERS, project, removeProjects, runBuilt, SETTINGS, writeFiles } from '../unplugin/bundlers.js';
import { UNUSED } from '../unplugin/checking.js';

afterAll(removeProjects);

const calling = (call) => ({
  'main.js': `import { LocalDate } from '@t/local'; globalThis.run = () => \`\${LocalDate.parse('2024-01-31').${call}}\`;`,
});
const formatting = (...patterns) => ({
  'main.js': `import './show.js';`,
  'show.js': [
    `import { DateTimeFormatter, DateTimeFormatterBuilder } from '@t/format'; import { compile } from '@t/format/fns/pattern';`,
    ...patterns.map((pattern) => `globalThis.run = () => ${pattern};`),
  ].join('\n'),
});

describe.each(BUNDLERS)('%s', (bundler) => {
  test.each(withPlugIn.filter(({ name }) => /^(MonthDay|DateTimeFormatter)$/.test(name)))(
    'is within 15% of esbuild for $name',
    async ({ code, input, output }) => {
      const folders = [0, 1].map(() => project({ 'main.js': code.replace('export default', 'globalThis.run =') }));
      const [own, least] = [await build(bundler, folders[0]), await build('esbuild', folders[1])];
      expect(await runBuilt(folders[0], input)).toBe(output);
      expect(gzipSize(own.code)).toBeLessThan(gzipSize(least.code) * 1.15);
    },
  );

  test('warns of each faulty pattern with its file and line', async () => {
    const files = formatting(
      `DateTimeFormatter.ofPattern('uuuu-MM-dd')`,
      `DateTimeFormatter.ofPattern('YYYY-MM-dd')`,
      `compile('uuuu-MM-ddTHH')`,
      `new DateTimeFormatterBuilder().appendPattern('hh').appendPattern('yyyy-mm-dd')`,
    );
    expect((await build(bundler, project(files))).warnings.sort()).toEqual([
      expect.stringMatching(/show\.js:3: .*'YYYY' is the year of a week/),
      expect.stringMatching(/show\.js:4: Invalid pattern .*'T' means nothing/),
      expect.stringMatching(/show\.js:5: .*'mm' is the minute/),
    ]);
  });

  test('warns where it keeps everything, and with strict fails instead', async () => {
    const folder = project(
      formatting('DateTimeFormatter.ISO_DATE', 'globalThis.steps[globalThis.index](DateTimeFormatter.ISO_TIME)'),
    );
    const message = /show\.js:3: A call by a computed name may reach any method, so nothing is dropped/;
    expect((await build(bundler, folder)).warnings).toEqual([expect.stringMatching(message)]);
    await expect(build(bundler, folder, { strict: true })).rejects.toThrow(message);
  });

  test("maps the bundle back to a library's own line", async () => {
    const folder = project(calling('plusWeeks(1)'));
    const settings = {
      webpack: { devtool: 'source-map' },
      rspack: { devtool: 'source-map' },
      rollup: { output: { sourcemap: true } },
    }[bundler];
    const { code } = await build(bundler, folder, {}, settings ?? { sourcemap: true });
    const map = new TraceMap(readFileSync(join(folder, 'out/main.js.map'), 'utf8'));
    const before = code.slice(0, code.search(/plusWeeks\(\w+\)\{/)).split('\n');
    const { source, line } = originalPositionFor(map, { line: before.length, column: before.at(-1).length });
    const original = map.sourcesContent[map.resolvedSources.indexOf(source)];
    // Only esbuild reads the maps that packages hold.
    expect(source).toContain(bundler === 'esbuild' ? 'date-based.ts' : 'date-based.js');
    expect(original).toContain('minusWeeks');
    expect(original.split('\n')[line - 1]).toContain('plusWeeks(weeks');
  });
});

test('a line is that of the TypeScript, not of what it compiles to', async () => {
  const files = {
    'main.js': `import './show.ts';`,
    'show.ts': `import { DateTimeFormatter } from '@t/format';\ninterface A {\n  b: 1;\n}\n\nglobalThis.run = () =>\n  DateTimeFormatter.ofPattern('hh:mm');`,
  };
  expect((await build('vite', project(files))).warnings).toEqual([expect.stringContaining('show.ts:7:')]);
});

test.each([
  [`compile('d MMM uuuu')`, 'parseLocalDate', []],
  [`compile('HH:mm')`, 'parseLocalTime', ['days over']],
  [`compile("'Week z' YYYY-ww-e")`, 'parseLocalDate', ['WeekOfMonth']],
  [`compile('z')`, 'parseInstant', ['America/Halifax']],
  [`compile('uuuuMMddHHX')`, 'parseInstant', ['days over']],
  [`compile(text)`, 'parseInstant', ['days over', 'WeekOfMonth', 'America/Halifax']],
  [`[text].map(compile)[0]`, 'parseInstant', ['days over', 'WeekOfMonth', 'America/Halifax']],
])('%s keeps only the resolvers, week rules and zone names of its letters', async (pattern, parse, kept) => {
  const main = `import { compile, ${parse} } from '@t/format/fns/pattern'; globalThis.run = (text) => ${parse}(${pattern}, text);`;
  const { code } = await build('esbuild', project({ 'main.js': main }));
  expect(['days over', 'WeekOfMonth', 'America/Halifax'].filter((marker) => code.includes(marker))).toEqual(kept);
});

describe('when the source starts to call another method', () => {
  /** `rebuild` makes the first build too. */
  async function follows(folder, rebuild) {
    for (const [call, expected] of [
      ['plusDays(1)', '2024-02-01'],
      ['lengthOfYear()', '366'],
      ['until(LocalDate.EPOCH)', 'P-54Y-30D'],
      ['plusDays(2)', '2024-02-02'],
    ]) {
      writeFiles(folder, calling(call));
      await rebuild();
      await vi.waitFor(async () => expect(await runBuilt(folder)).toBe(expected), { timeout: 60_000, interval: 200 });
    }
    expect(readFileSync(join(folder, 'out/main.js'), 'utf8')).not.toContain('lengthOfYear(');
  }

  test("esbuild's context follows", async () => {
    const folder = project({});
    const context = await esbuild.context(SETTINGS.esbuild(folder, {}));
    await follows(folder, () => context.rebuild()).finally(() => context.dispose());
  });

  test("Rollup's cache follows", async () => {
    const folder = project({});
    const settings = SETTINGS.rollup(folder, {});
    let built;
    await follows(folder, async () => {
      built = await rollup({ ...settings, cache: built?.cache, onwarn() {} });
      await built.write({ dir: join(folder, 'out') });
    });
  });

  test.each(['vite', 'vite7'])("%s's watcher follows", async (name) => {
    const folder = project({});
    const { build: watch } = await import(name);
    let watcher;
    await follows(folder, async () => {
      watcher ??= await watch({ ...SETTINGS.vite(folder, {}, { watch: {} }), logLevel: 'silent' });
    }).finally(() => watcher.close());
  });

  test.each(Object.entries({ webpack, rspack }))("%s's watcher follows", async (name, compilerFor) => {
    const folder = project({});
    let watcher;
    await follows(folder, () => {
      watcher ??= compilerFor(SETTINGS[name](folder, {}, { cache: true })).watch({}, () => {});
    }).finally(() => new Promise((resolve) => watcher.close(resolve)));
  });

  test("Rspack's cache on disk follows", async () => {
    const folder = project({});
    const cache = { type: 'persistent', storage: { type: 'filesystem', directory: join(folder, 'cache') } };
    await follows(folder, () => build('rspack', folder, {}, { cache }));
  });

  test("webpack's cache on disk follows", async () => {
    const folder = project({});
    const cache = { type: 'filesystem', cacheDirectory: join(folder, 'cache') };
    await follows(folder, () => build('webpack', folder, {}, { cache }));
  });
});

describe('it leaves alone', () => {
  const library = { 'main.js': `import { LocalDate } from '@t/local'; export const start = () => LocalDate.EPOCH;` };
  const manifest = { 'package.json': '{ "name": "dates", "type": "module", "exports": "./out/main.js" }' };

  test.each([
    ['vite', {}, { lib: { entry: 'main.js', formats: ['es'] } }],
    ['webpack', {}, { entry: { main: { import: './main.js', library: { type: 'module' } } } }],
    ['rspack', {}, { entry: { main: { import: './main.js', library: { type: 'module' } } } }],
    ['esbuild', manifest, {}],
    ['rollup', manifest, {}],
  ])('a library that %s builds', async (bundler, files, settings) => {
    const folder = project({ ...library, ...files });
    const { code, notes } = await build(bundler, folder, {}, settings);
    expect(code).toMatch(UNUSED);
    expect(notes).toMatchObject([{ message: expect.stringContaining('library') }]);
  });

  test("webpack's development mode", async () => {
    const { code } = await build('webpack', project(calling('plusDays(1)')), {}, { mode: 'development' });
    expect(code).toContain('withDayOfYear(');
  });

  test("Vite's dev server", async () => {
    const { plugins } = await vite.resolveConfig(SETTINGS.vite(project({}), {}), 'serve');
    expect(plugins.map(({ name }) => name)).not.toContain('@t/unplugin');
  });
});

test('a mistaken option is an error that names it', () => {
  expect(() => t({ kept: [] })).toThrow("has no option 'kept'");
  expect(() => t({ keep: 'getYear' })).toThrow("'keep' must be an array");
});
