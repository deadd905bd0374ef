// The plug-in changes no result in silence, and keeps everything only with a warning.
import { afterAll, describe, expect, test } from 'vitest';
import { build, project, removeProjects, runBuilt } from './bundlers.js';
import { check, dependency, dropped, MAKE, UNUSED } from './checking.js';

afterAll(removeProjects);

const TOOLS = `${MAKE} import Mustache from 'mustache'; import { result, sortBy } from 'lodash-es';`;
const AS_TEXT = { loader: { '.html': 'text' } };

describe('a name counts', () => {
  test.each([
    ['in a template', '', `Mustache.render('{{#isLeapYear}}leap{{/isLeapYear}}', date)`, 'leap'],
    [
      'as a plain word after a dot',
      '',
      `Mustache.render('In {{#due}}{{due.year}}{{/due}}', { due: date }).length`,
      '7',
    ],
    [
      'in a path',
      '',
      `sortBy([{ due: date }, { due: date.minusDays(1) }], (row) => result(row, 'due.toEpochDay'))[0].due`,
      '2024-01-30',
    ],
    ['in a path with an index', '', `result({ due: [date] }, 'due[0].getDayOfYear')`, '31'],
    [
      'in JSON',
      `import columns from './columns.json';`,
      'columns.map(({ path }) => result({ due: date }, path))',
      '366,2024',
    ],
    [
      'in a file that is imported as text',
      `import page from './page.html';`,
      'Mustache.render(page, date)',
      '<b>31</b>',
    ],
  ])('%s', async (_, imports, value, expected) => {
    const files = {
      'main.js': `${TOOLS} ${imports} globalThis.run = () => ${value};`,
      'columns.json': '[{ "path": "due.lengthOfYear" }, { "path": "due.year" }]',
      'page.html': '<b>{{lengthOfMonth}}</b>',
    };
    if (!imports.includes('page')) delete files['page.html'];
    expect((await check('esbuild', files, expected, {}, AS_TEXT)).code).not.toMatch(UNUSED);
  });
});

test('the words of a translation keep nothing', async () => {
  const main = `${MAKE} import words from './en.json'; import { Period } from '@t/core';
    globalThis.run = () => [Period.ZERO, date, Object.keys(words).length];`;
  const words =
    '{ "unit": "year", "form.month": "chronology", "hint": "The {{era}} until then, with its format. Plus a range" }';
  const { code, warnings } = await check('esbuild', { 'main.js': main, 'en.json': words }, 'P0D,2024-01-31,3');
  expect([warnings, code.match(/\b(year|month|era|until|with|format|range|chronology)\([\w,]*\)\{/g)]).toEqual([
    [],
    null,
  ]);
});

describe('code that is not read', () => {
  const using = (use) => ({
    'main.js': `${MAKE} import { use } from 'kit'; globalThis.run = () => use(date.plusDays(1), LocalDate.of(2000, 1, 1).toString());`,
    ...dependency('kit', `export const use = (date) => ${use};`),
  });

  test.each([
    ['a method', 'date.isLeapYear()', 'isLeapYear'],
    ['an inherited method', 'date.minusWeeks(1)', 'minusWeeks'],
    ['an optional call', 'date.year?.()', 'year'],
    ['a static method', 'date.constructor.ofYearDay(2000, 1)', 'ofYearDay'],
    ['a constant', 'date.constructor.EPOCH', 'EPOCH'],
    ['a constant in a list', 'Object.values(date.constructor)', 'MIN'],
    ['an optional argument', 'date.toString({ format: () => "" })', 'toString'],
  ])('is told of %s that was dropped', (_, use, name) => check('esbuild', using(use), dropped(name)));

  test('finds the same members as without the plug-in', async () => {
    const use = `{ const names = []; for (const start of [date, date.constructor])
      for (let it = start; it !== Object.prototype && it !== Function.prototype; it = Object.getPrototypeOf(it))
        names.push(Object.getOwnPropertyNames(it).filter((name) => !name.startsWith('_')).sort());
      return names; }`;
    const folder = project(using(use));
    await build('esbuild', folder, false);
    const whole = await runBuilt(folder);
    expect(whole.flat()).toContain('isLeapYear');
    await check('esbuild', using(use), `${whole}`);
  });

  test('can replace a method that was dropped', () =>
    check('esbuild', using('{ date.constructor.prototype.isLeapYear = () => 1; return date.isLeapYear(); }'), '1'));
});

test('every constant can be made beside stubs', async () => {
  const packages = ['@t/core', '@t/local', '@t/offset', '@t/format', '@t/extra', '@t/chrono'];
  for (const from of packages) {
    for (const [name, type] of Object.entries(await import(from))) {
      const constants = typeof type === 'function' ? Object.keys(type) : [];
      if (!constants.length) continue;
      const main = `import { ${name} } from '${from}'; globalThis.run = () => [${constants.map((key) => `${name}.${key}`)}];`;
      await check('esbuild', { 'main.js': main }, `${constants.map((key) => type[key])}`);
    }
  }
});

describe('include', () => {
  const files = {
    'main.js': `${TOOLS} import page from './views/page.html'; globalThis.run = () => Mustache.render(page, date);`,
    'views/page.html': '{{year}}',
  };

  test('has every word count in a file that is also in the bundle', async () => {
    await check('esbuild', files, dropped('year'), {}, AS_TEXT);
    await check('esbuild', files, '2024', { include: ['views/page.html'] }, AS_TEXT);
  });

  test.each(['include', 'trust'])('and %s warn of an entry that matches nothing', async (option) => {
    const { warnings } = await build('esbuild', project(files), { [option]: ['views', 'nowhere'] }, AS_TEXT);
    expect(warnings).toEqual([expect.stringContaining(`'nowhere' in ${option} matches no package or file`)]);
  });
});

describe('a warning has the line, the cause and the way out for', () => {
  const HEAD = `${MAKE} import { Period, TemporalQueries } from '@t/core'; import { DateTimeFormatter } from '@t/format';`;
  const DEPENDENCIES = {
    ...dependency('open', `import '@t/local';\n\nexport const use = (it, key) => it[key]();`),
    ...dependency('old', `exports.use = () => require('@t/core').Period;`, { type: 'commonjs' }),
  };

  test.each([
    [
      'a computed call',
      'globalThis.run = (steps, index) => [Period.ZERO, steps[index]()];',
      /A call by a computed name .* trust option$/,
    ],
    [
      'a pattern',
      'globalThis.run = (it) => DateTimeFormatter.ofPattern(it);',
      /not a literal, so every pattern letter stays.* letters option$/,
    ],
    [
      "js-joda's formatter",
      `import * as joda from '@t/joda'; globalThis.run = joda.DateTimeFormatter.ofPattern('d');`,
      /This class hides the calls of ofPattern.* from @t\/format/,
    ],
    ['a class that goes out of sight', 'globalThis.run = DateTimeFormatter;', /ofPattern goes out of sight/],
    [
      'what a library calls',
      'globalThis.run = () => date.query(TemporalQueries.chronology());',
      /chronology finds a constant.* IsoChronology/,
    ],
    ['a name in a string', 'globalThis.run = () => [Period.ZERO, "getChronology"];', /getChronology finds a constant/],
    [
      'a call in a dependency',
      `import { use } from 'open'; globalThis.run = use;`,
      /computed name .*open\/index\.js:3\)$/,
    ],
    [
      'a dependency that requires a library',
      `import old from 'old'; globalThis.run = old;`,
      /@t\/core is loaded by require\(\).* Import it/,
    ],
  ])('%s', async (_, line, message) => {
    const { warnings } = await build('esbuild', project({ 'main.js': `${HEAD}\n\n${line}\n`, ...DEPENDENCIES }));
    expect(warnings).toEqual([expect.stringMatching(RegExp(`main\\.js:3: .*${message.source}`))]);
  });

  test("a build that takes Node's files", async () => {
    const settings = { platform: 'node', conditions: [] };
    const { warnings } = await build('esbuild', project({ 'main.js': `${MAKE} globalThis.run = date;` }), {}, settings);
    expect(warnings).toContainEqual(
      expect.stringMatching(/main\.js:1: @t\/local is resolved to its files for Node.js.* 'module'/),
    );
  });
});

test('a build without the libraries has no warning', async () => {
  const folder = project({ 'main.js': `${MAKE} globalThis.run = (name) => date[name]();` });
  expect((await build('esbuild', folder, { strict: true }, { external: ['@t/*'] })).warnings).toEqual([]);
});
