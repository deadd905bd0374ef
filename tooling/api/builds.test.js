// Node.js loads a library from a few files, and bundlers take one for each module. Both must be the same library.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../workspace/commands.js';
import { entryPoints, LIBRARIES } from './describe.js';

const MODULES = LIBRARIES.flatMap(entryPoints);

function run(type, code, ...flags) {
  const options = { cwd: join(root, 'tooling'), encoding: 'utf8' };
  return execFileSync(process.execPath, [...flags, `--input-type=${type}`, '-e', code], options).trim();
}

const exportsBy = (load) => `
  const names = {};
  for (const module of ${JSON.stringify(MODULES)}) names[module] = Object.keys(${load}(module)).sort();
  console.log(JSON.stringify(names));`;

test('every entry point has the same exports in each build', () => {
  const forBundlers = JSON.parse(run('module', exportsBy('await import'), '--conditions=module'));
  const byPath = `((name) => require(require.resolve(name).replace('node-cjs', 'cjs')))`;
  expect(JSON.parse(run('module', exportsBy('await import')))).toEqual(forBundlers);
  expect(JSON.parse(run('commonjs', exportsBy('require')))).toEqual(forBundlers);
  expect(JSON.parse(run('commonjs', exportsBy(byPath)))).toEqual(forBundlers);
});

test.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])('as a %s, each class exists once, whichever entry point loads it first', (type, load) => {
  const code = `
    const { readDate, monthNames } = ${load}('@t/format/all-locales');
    const { parse } = ${load}('@t/local/fns/local-date');
    const { DateTimeParseException, ChronoUnit, Period } = ${load}('@t/core');
    const { LocalDate, Month } = ${load}('@t/local');
    const { OffsetDateTime } = ${load}('@t/offset');
    const { createMonthNames } = ${load}('@t/format');
    let error;
    try { parse(''); } catch (thrown) { error = thrown; }
    console.log([
      readDate('März 2010').constructor === LocalDate,
      OffsetDateTime.MIN.toLocalDate().constructor === LocalDate,
      monthNames.get('May') === Month.MAY && createMonthNames(['en']).get('May') === Month.MAY,
      LocalDate.EPOCH.until(LocalDate.EPOCH).getUnits()[0] === ChronoUnit.YEARS && Period.ZERO.getChronology() === LocalDate.MIN.getChronology(),
      error.constructor === DateTimeParseException,
    ].join());`;
  expect(run(type, code)).toBe('true,true,true,true,true');
});

test('a library and those below it load as an entry point and one file each', () => {
  const code = `require('@t/offset'); console.log(Object.keys(require.cache).length);`;
  expect(run('commonjs', code)).toBe('4');
});

test('without the dates, a period still tells its calendar, and says what else to import', () => {
  const code = `import { Period } from '@t/core';
    const iso = Period.ZERO.getChronology();
    console.log(iso.getId(), iso.getCalendarType(), iso.isLeapYear(2024), iso === Period.ZERO.chronology());
    try { iso.date(2024, 1, 1); } catch (error) { console.log(error.message); }
    const { IsoChronology } = await import('@t/local');
    const lacking = Object.getOwnPropertyNames(IsoChronology.prototype).filter((name) => !(name in iso));
    console.log(lacking, IsoChronology.INSTANCE.equals(iso), Period.ZERO.getChronology() === IsoChronology.INSTANCE);`;
  expect(run('module', code).split('\n')).toEqual([
    'ISO iso8601 true true',
    expect.stringContaining('IsoChronology.INSTANCE of @t/local'),
    '[] true true',
  ]);
});
