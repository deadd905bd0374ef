import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transformSync } from 'esbuild';
import { rollup } from 'rollup';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { root } from '../workspace/commands.js';
import { bundle, gzipSize, runBundle, scenarios } from '../size/bundle.js';

const folder = join(root, 'tooling/.cache/bundlers');
const minify = (code) => transformSync(code, { minify: true, format: 'esm', charset: 'utf8' }).code;

const BUNDLERS = {
  esbuild: (entry) => bundle(readFileSync(entry, 'utf8'), folder),
  async rollup(entry) {
    const built = await rollup({ input: entry, plugins: [nodeResolve()], onwarn() {} });
    return minify((await built.generate({ format: 'esm' })).output[0].code);
  },
  async webpack(entry) {
    await promisify(webpack)({
      mode: 'production',
      entry,
      experiments: { outputModule: true },
      output: { path: folder, filename: 'out.js', library: { type: 'module' } },
    });
    return readFileSync(join(folder, 'out.js'), 'utf8');
  },
};

/** Text that only code which the job does not need would bring. */
const ABSENT = {
  'time, functions': ['DayOfMonth', 'Unsupported', 'Intl'],
  'date, functions': ['HourOfDay', 'Unsupported', 'Intl'],
  'offset, functions': ['Intl', 'Unsupported'],
  'zoned, functions': ['getDisplayName', 'plusMonths'],
  'days between, functions': ['HourOfDay', 'Unsupported'],
  'layout, numbers': ['Intl', 'Cannot parse'],
  'layout, names': ['quarter', 'OffsetSeconds'],
  'pattern, functions': ['inspect.custom', 'ISO_LOCAL_DATE', 'setiembre', 'getUTCDate'],
  Month: ['EpochDay', 'toNanos'],
  LocalTime: ['DayOfMonth', 'toNanosPart', 'AlignedWeekOfYear'],
  LocalDate: ['AlignedWeekOfYear', 'Centuries'],
  OffsetDateTime: ['Unknown time zone', 'hourCycle', 'AlignedWeekOfYear', 'isOverlap', 'a gap'],
  'month names, host locales': ['listopad', 'ISO_LOCAL_DATE'],
  'month names, all locales': ['montag', 'ISO_LOCAL_DATE'],
  'nothing used': ['class', 'Error'],
};

describe.each(Object.keys(BUNDLERS))('%s', (bundler) => {
  test.each(scenarios)('keeps only what is needed for $name', async ({ name, code, input, output }) => {
    mkdirSync(folder, { recursive: true });
    const entry = join(folder, 'entry.js');
    writeFileSync(entry, code);
    const text = await BUNDLERS[bundler](entry);
    expect(await runBundle(text, input)).toBe(output);
    expect((ABSENT[name] ?? []).filter((marker) => text.includes(marker))).toEqual([]);
    expect(gzipSize(text)).toBeLessThan(gzipSize(await BUNDLERS.esbuild(entry)) * 1.1 + 50);
  });
});

test("a bundled type hands a user's own temporal the very field that the user imported", async () => {
  const code = `import { MONTH_OF_YEAR } from '@t/core'; import { Month } from '@t/local';
    export default () => Month.from({ isSupported: (field) => field === MONTH_OF_YEAR, getLong: () => 3 }).name();`;
  expect(await runBundle(await bundle(code, root + 'tooling'))).toBe('MARCH');
});

// A bundler must keep what a job can reach without importing it. The results are the JDK's.
test('a bundle that imports only LocalDate reaches Period and Duration', async () => {
  const code = `import { LocalDate } from '@t/local';
    export default () => LocalDate.EPOCH.until(LocalDate.MAX).getUnits()[0].getDuration().multipliedBy(2).toString();`;
  expect(await runBundle(await bundle(code, root + 'tooling'))).toBe('PT17531H38M24S');
});

test('a bundle with only compile and parseLocalDate reads weeks, times, offsets and zones', async () => {
  const code = `import { compile, parseLocalDate } from '@t/format/fns/pattern';
    export default (text) => parseLocalDate(compile('YYYY-ww-e HH:mm XXX VV', 'de-DE'), text);`;
  expect(await runBundle(await bundle(code, root + 'tooling'), '1970-01-4 24:00 +01:00 Europe/Paris')).toBe(1);
});
