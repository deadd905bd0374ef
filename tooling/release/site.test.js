// Builds and serves the site by its own commands, and uses it in Chromium.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { SITE } from '../site/folders.js';
import { root } from '../workspace/commands.js';
import { output } from '../workspace/project.js';
import { visit } from './chromium.js';

let server;
let home;

beforeAll(async () => {
  output(root, 'npm', 'run', 'docs');
  server = spawn(process.execPath, ['tooling/site/serve.js'], { cwd: root, env: { ...process.env, NO_COLOR: '1' } });
  while (!home) home = /http:\/\/localhost:\d+\//.exec((await once(server.stdout, 'data'))[0])?.[0];
});
afterAll(() => server?.kill());

const rowsOf = async (page, id) =>
  (await page.locator(`#${id} tbody tr`).allInnerTexts()).map((row) => row.split(/\s*[\t\n]\s*/).filter(Boolean));
const inPlayground = (use) => visit(`${home}playground.html`, use);

test('every page of the manual is in the menu, and every link leads to a page and a heading of the site', () => {
  const paths = readdirSync(SITE, { recursive: true }).filter((path) => path.endsWith('.html'));
  const pages = new Map(paths.map((path) => [`/${path}`, readFileSync(join(SITE, path), 'utf8')]));
  const broken = [...pages].flatMap(([path, html]) =>
    [...html.matchAll(/<a [^>]*?href="(?!https:)([^"]*)"/g)].flatMap(([, href]) => {
      const { pathname, hash } = new URL(href, home + path.slice(1));
      const target = pages.get(pathname.replace(/\/$/, '/index.html'));
      return target?.includes(hash && ` id="${decodeURIComponent(hash.slice(1))}"`) ? [] : `${path}: ${href}`;
    }),
  );
  expect(broken).toEqual([]);
  for (const file of readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md')))
    expect(pages.get('/playground.html')).toContain(`href="/docs/${file.replace('.md', '.html')}"`);
  expect(existsSync(join(SITE, 'api/@t/local/classes/LocalDate.html'))).toBe(true);
});

test.each([
  ['systemDefault', 'ZoneId.html', 'host'],
  ['structuredClone', 'pitfalls.html', 'A clone loses its class'],
])('a search for %s leads to %s', (words, path, text) =>
  visit(home, async (page) => {
    await page.getByRole('button', { name: 'Search' }).click();
    await page.locator('#localsearch-input').fill(words);
    await page.locator(`.VPLocalSearchBox a[href*="${path}"]`).first().click();
    await page.waitForURL(RegExp(path));
    await expect.poll(() => page.locator('main').innerText()).toContain(text);
  }),
);

test('the playground shows each value or the reason for its refusal, and follows the options', () =>
  inPlayground(async (page) => {
    await page.getByLabel(/^Dates/).fill('15 Ιανουαρίου 2021\n\n03/04/2020\nmai 1968');
    expect(await rowsOf(page, 'dates')).toEqual([
      ['15 Ιανουαρίου 2021', '2021-01-15', 'LocalDate'],
      ['03/04/2020', expect.stringContaining('is 3 April or 4 March'), 'ambiguous-order'],
      ['mai 1968', '1968-05', 'YearMonth'],
    ]);
    await page.getByLabel('Order of numbers').selectOption('MDY');
    expect((await rowsOf(page, 'dates'))[1]).toContain('2020-03-04');
    await page.getByLabel('Locales of the dates').fill('fr');
    expect((await rowsOf(page, 'dates')).map((row) => row[2])).toEqual(['unknown-name', 'LocalDate', 'YearMonth']);
  }));

test('the playground prints a pattern in several locales, and warns of slips and faults', () =>
  inPlayground(async (page) => {
    const type = (pattern) => page.getByLabel('Pattern', { exact: true }).fill(pattern);
    await page.getByLabel('Locales to print in').fill('de, ru xx');
    await type('d MMMM');
    expect(await rowsOf(page, 'pattern')).toEqual([
      ['de', '30 Dezember'],
      ['ru', '30 декабря'],
      ['xx', expect.stringContaining('xx'), 'IllegalArgumentException'],
    ]);
    expect(await page.locator('.slips').count()).toBe(0);
    await type('YYYY-MM-DD');
    expect((await rowsOf(page, 'pattern'))[0]).toEqual(['de', '2025-12-365']);
    expect(await page.locator('.slips li').allInnerTexts()).toEqual([
      expect.stringContaining("'YYYY'"),
      expect.stringContaining("'DD'"),
    ]);
    await type('yyyy {');
    expect(await page.locator('#pattern .refused').innerText()).toContain('{');
  }));

test('what the visitor types stays text, and the page asks no other host', () =>
  inPlayground(async (page) => {
    const markup = '<b class="typed">{{ 6 * 7 }}</b>';
    await page.getByLabel(/^Dates/).fill(markup);
    await page.getByLabel('Pattern', { exact: true }).fill(`'${markup}'`);
    await page.getByLabel('Locales to print in').fill('en <b/class="typed">');
    expect((await rowsOf(page, 'dates'))[0][0]).toBe(markup);
    expect((await rowsOf(page, 'pattern')).map((row) => row.slice(0, 2))).toEqual([
      ['en', markup],
      ['<b/class="typed">', expect.any(String)],
    ]);
    expect(await page.locator('.typed').count()).toBe(0);
    const fetched = await page.evaluate("performance.getEntriesByType('resource').map(({ name }) => name)");
    expect(fetched.filter((url) => !url.startsWith(home))).toEqual([]);
  }));

test.each(['', 'playground.html', 'docs/from-date-fns.html', 'api/@t/offset/classes/ZonedDateTime.html'])(
  'the page /%s fits the width of a phone',
  (path) =>
    visit(home + path, async (page) => {
      await page.setViewportSize({ width: 360, height: 740 });
      await page.waitForLoadState('networkidle');
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(360);
    }),
);
