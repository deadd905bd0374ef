// The plug-in in the frameworks that people use: each app is built by its own command, and runs in Chromium.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { toolExample } from '../docs/examples.js';
import { gzipSize } from '../size/bundle.js';
import { writeFiles } from '../unplugin/bundlers.js';
import { root } from '../workspace/commands.js';
import { emptyProject, outputWith, removeScratchFolders, tarballs } from '../workspace/project.js';
import { withPage } from './chromium.js';

/** The most that `dates.js` may add to an app's gzipped scripts, in bytes. */
const BUDGET = 13_000;

const REACT = ['react@19.3.1', 'react-dom@19.3.1'];
const NEXT = ['next@16.5.3', ...REACT];
const VITE_8 = 'vite@8.4.5';
const VITE_7 = 'vite@7.3.8';
const ROUTED = ['react-router@8.5.5', ...REACT];

const APPS = [
  { name: 'Next.js with Turbopack', app: 'next', tools: NEXT, command: 'next build' },
  { name: 'Next.js with webpack', app: 'next', tools: NEXT, command: 'next build --webpack' },
  {
    name: 'SvelteKit on Vite 8',
    app: 'sveltekit',
    tools: [
      '@sveltejs/kit@3.5.3',
      '@sveltejs/adapter-static@4.0.1',
      '@sveltejs/vite-plugin-svelte@7.4.0',
      'svelte@5.63.0',
      VITE_8,
    ],
    command: 'vite build',
  },
  {
    name: 'SvelteKit on Vite 7',
    app: 'sveltekit',
    tools: [
      '@sveltejs/kit@2.70.4',
      '@sveltejs/adapter-static@3.0.11',
      '@sveltejs/vite-plugin-svelte@6.2.3',
      'svelte@5.63.0',
      VITE_7,
    ],
    command: 'vite build',
  },
  { name: 'Nuxt on Vite 8', app: 'nuxt', tools: ['nuxt@4.7.1', 'vue@3.5.48'], command: 'nuxt generate' },
  { name: 'Nuxt on Vite 7', app: 'nuxt', tools: ['nuxt@4.4.8', 'vue@3.5.48'], command: 'nuxt generate' },
  {
    name: 'Astro on Vite 8',
    app: 'astro',
    tools: ['astro@7.5.1', '@astrojs/react@7.1.9', ...REACT],
    command: 'astro build',
  },
  {
    name: 'Astro on Vite 7',
    app: 'astro',
    tools: ['astro@6.4.8', '@astrojs/react@5.0.7', ...REACT],
    command: 'astro build',
  },
  {
    name: 'Rsbuild',
    app: 'rsbuild',
    tools: ['@rsbuild/core@2.3.10', '@rsbuild/plugin-react@2.1.1', ...REACT],
    command: 'rsbuild build',
  },
  {
    name: 'Vite 8 with a router and zod',
    app: 'vite',
    tools: [VITE_8, '@vitejs/plugin-react@6.4.0', 'zod@4.6.7', ...ROUTED],
    command: 'vite build',
  },
  {
    name: 'React Router',
    app: 'react-router',
    tools: [VITE_8, '@react-router/dev@8.5.5', '@react-router/node@8.5.5', 'isbot@5.2.5', ...ROUTED],
    command: 'react-router build',
    out: 'build/client',
  },
];

/** Several frameworks need a newer Node.js than the libraries do. `.ci/release` installs it. */
const ENV = {
  PATH: [join(root, '.cache/node/bin'), process.env.PATH].join(delimiter),
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
};

const sample = (name) => new URL(`frameworks/${name}`, import.meta.url);
const DATES = readFileSync(sample('dates.js'), 'utf8');

const packed = tarballs();
afterAll(removeScratchFolders);

function install({ app, tools, command, out = 'dist' }) {
  const folder = emptyProject();
  outputWith(ENV, folder, 'npm', 'install', '--no-audit', '--no-fund', ...Object.values(packed), ...tools);
  cpSync(sample(app), folder, { recursive: true });
  cpSync(sample('due.jsx'), join(folder, 'src/due.jsx'));
  const site = join(folder, out);
  const scripts = () =>
    readdirSync(site, { recursive: true })
      .filter((file) => file.endsWith('.js'))
      .map((file) => readFileSync(join(site, file), 'utf8'));
  return {
    folder,
    /** Builds with this code in `dates.js`, and with the cache of any earlier build. */
    build(dates) {
      writeFileSync(join(folder, 'src/dates.js'), dates);
      rmSync(site, { recursive: true, force: true });
      const log = outputWith(ENV, folder, 'sh', '-c', `npx --no ${command} 2>&1`);
      return { log, code: scripts().join('\n'), size: scripts().reduce((sum, script) => sum + gzipSize(script), 0) };
    },
    /** The heading, and the time once the page has come to life. A mismatch in hydration is an error or a warning. */
    show: (path = '/') =>
      withPage(
        (url) =>
          [url, `${url}.html`, `${url}/index.html`]
            .map((name) => join(site, name.split('?')[0]))
            .filter((file) => /\.\w+$/.test(file) && existsSync(file))
            .map((file) => readFileSync(file, 'utf8'))[0],
        async (page) => {
          const complaints = [];
          page.on('console', (message) => /hydrat|mismatch/i.test(message.text()) && complaints.push(message.text()));
          await page.goto(new URL(path, page.url()).href);
          await vi.waitFor(
            async () => {
              await page.locator('button').click();
              expect(await page.locator('output').textContent()).not.toBe('');
            },
            { timeout: 30_000 },
          );
          expect(complaints).toEqual([]);
          return page.locator('h1, output').allTextContents();
        },
        "default-src 'self' 'unsafe-inline'",
      ),
  };
}

const timeInTokyo = () => new Date().toLocaleTimeString('en-GB', { timeZone: 'Asia/Tokyo', timeStyle: 'short' });

test.each(APPS)('$name ships the date code within its budget, and shows the right text', async (given) => {
  const app = install(given);
  const without = app.build(readFileSync(sample('no-dates.js'), 'utf8'));
  const { size, log } = app.build(DATES);
  console.info(`${given.name}: ${size - without.size} bytes`);
  expect(log).not.toMatch(/@t\/unplugin:|plugin @t\/unplugin/);
  expect(size - without.size).toBeLessThanOrEqual(BUDGET);

  const before = timeInTokyo();
  const [due, time] = await app.show();
  expect(due).toBe('29 Feb 2024');
  expect([before, timeInTokyo()]).toContain(time);

  // The cache is warm, and the source calls other members and letters.
  app.build(DATES.replace('plusMonths(1)', 'withDayOfYear(100)').replace('d MMM uuuu', 'EEEE DDD'));
  expect((await app.show())[0]).toBe('Tuesday 100');
  rmSync(app.folder, { recursive: true });
});

describe("the manual's example", () => {
  test.each(APPS.filter(({ app }) => app === 'sveltekit'))('brings classes from the server of $name', async (given) => {
    const app = install(given);
    writeFiles(app.folder, {
      'src/hooks.js': toolExample('From a server to its client'),
      'src/routes/+page.server.js': `import { Instant } from '@t/core'; import { LocalDate } from '@t/local';
        export const load = () => ({ due: LocalDate.of(2024, 2, 29), log: [Instant.ofEpochSecond(0, 1)] });`,
      'src/routes/+page.svelte': `<script>let { data } = $props(); let next = $state('');</script>
        <h1>{data.due.getDayOfWeek()}</h1>
        <button onclick={() => (next = \`\${data.due.plusDays(1)} \${data.log[0].getNano()}\`)}>Next</button><output>{next}</output>`,
    });
    app.build('');
    expect(await app.show()).toEqual(['THURSDAY', '2024-03-01 1']);
  });

  test('passes a date to a client component of Next.js', async () => {
    const app = install({ ...APPS[0], tools: [...NEXT, 'typescript@5.9.3', '@types/react@19.3.4', '@types/node@20'] });
    writeFiles(app.folder, {
      'src/example.tsx': toolExample('Next.js props'),
      'src/client.jsx': `'use client'; import { useState } from 'react';
        export default function Client() { const [text, setText] = useState(''); return <button onClick={() => setText('alive')}><output>{text}</output></button>; }`,
      'src/app/page.jsx': `import { LocalDate } from '@t/local'; import Client from '../client'; import { Due } from '../example';
        export default () => <main><h1><Due due={LocalDate.of(2024, 2, 29).toString()} /></h1><Client /></main>;`,
    });
    app.build('');
    expect(await app.show()).toEqual(['29 February 2024', 'alive']);
  });
});

describe('with Turbopack', () => {
  const configWith = (options) => ({
    'next.config.js': `import withT from '@t/unplugin/next';
      export default withT(async () => ({ output: 'export', distDir: 'dist', turbopack: { resolveAlias: { kit: './kit/index.js' } } }), ${options});`,
  });

  test('pages, aliases, lazy imports and dependencies count, and so do the options', async () => {
    const app = install(APPS[0]);
    writeFiles(app.folder, {
      ...configWith('{ keep: [/^isLeap/], strict: true }'),
      'src/pages/old.jsx': `import { useState } from 'react'; import { start } from 'kit'; import { week } from 'planner'; import { call } from 'caller';
        export default function Old() {
          const [text, setText] = useState('');
          const load = async (name) => setText((await import(\`../views/\${name}.js\`)).view(start) + call(start));
          return <main><h1>{week(start)}</h1><button onClick={() => load('length')}>Load</button><output>{text}</output></main>;
        }`,
      'src/views/length.js': 'export const view = (date) => `${date.lengthOfYear()} `;',
      'kit/index.js': `import { LocalDate } from '@t/local'; export const start = LocalDate.ofYearDay(2024, 60);`,
      'node_modules/planner/package.json':
        '{ "name": "planner", "main": "index.js", "peerDependencies": { "@t/local": "*" } }',
      'node_modules/planner/index.js': `exports.week = require('./week.js');`,
      'node_modules/planner/week.js': 'module.exports = (date) => date.plusWeeks(1).toString();',
      'node_modules/caller/package.json': '{ "name": "caller", "main": "index.js" }',
      'node_modules/caller/index.js': 'exports.call = (date) => date.isLeapYear();',
    });
    expect(app.build(DATES).code).not.toMatch(/withDayOfYear\(\w/);
    expect(await app.show('/old')).toEqual(['2024-03-07', '366 true']);
  });

  test("a server action's code and an import of types do not count", () => {
    const app = install({ ...APPS[0], tools: [...NEXT, 'typescript@5.9.3', '@types/react@19.3.4', '@types/node@20'] });
    const open = `import { LocalDate } from '@t/local'; export const save = async (name) => LocalDate.EPOCH[name]();`;
    writeFiles(app.folder, {
      'next.config.js': `import withT from '@t/unplugin/next';
        export default withT({ distDir: 'dist', typescript: { ignoreBuildErrors: true } }, { strict: true });`,
      'src/actions.js': `'use server'; ${open}`,
      'src/rows.ts': `${open} export type Row = object;`,
      'src/typed.ts': `import { Row } from './rows'; export const row: Row = {};`,
    });
    const { log } = app.build(`${DATES}\nexport { save } from './actions.js'; import './typed';`);
    expect(log).toContain('Compiled successfully');
  });

  test('it warns where all stays, fails with strict, and refuses a module that it has not seen', () => {
    const app = install(APPS[0]);
    const open = `${DATES}\nglobalThis.call = (it, key) => it[key]();`;
    const warning = /src\/dates\.js:\d+: A call by a computed name/;
    expect(() => app.build(open)).toThrow(warning);
    writeFiles(app.folder, configWith('{}'));
    expect(app.build(open).log).toMatch(warning);

    writeFiles(app.folder, {
      'node_modules/phantom/package.json': '{ "name": "phantom", "type": "module", "main": "index.js" }',
      'node_modules/phantom/index.js': `export * from './year.js';`,
      'node_modules/phantom/year.js': `import { Year } from '@t/local'; export const year = () => Year.of(2024).length();`,
    });
    const hidden = `${DATES}\nimport { year } from 'phantom'; globalThis.year = year;`;
    expect(() => app.build(hidden)).toThrow(/no import that leads to .*phantom\/year\.js/);
    writeFiles(app.folder, configWith('{ include: ["phantom"] }'));
    expect(app.build(hidden).code).toContain('length(){');
  });
});
