// MUI X's pickers with AdapterT, in an installed app that Vite builds.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root } from '../workspace/commands.js';
import { manifestIn } from '../workspace/packages.js';
import { output, projectWith, removeScratchFolders, tarballs } from '../workspace/project.js';
import { withScript } from './scripted-page.js';

const { devDependencies } = manifestIn(join(root, 'tooling'));
const TOOLS = [
  '@mui/x-date-pickers',
  '@mui/material',
  '@emotion/react',
  '@emotion/styled',
  'react',
  'react-dom',
  'vite',
];

let project;
beforeAll(() => {
  project = projectWith(...Object.values(tarballs()), ...TOOLS.map((name) => `${name}@${devDependencies[name]}`));
  cpSync(new URL('apps/picker', import.meta.url), project, { recursive: true });
});
afterAll(removeScratchFolders);

function build(plugIns) {
  writeFileSync(
    join(project, 'vite.config.js'),
    `import t from '@t/unplugin/vite';
    export default { plugins: [${plugIns}], build: { rolldownOptions: { input: 'page.jsx', output: { entryFileNames: 'main.js' } } } };`,
  );
  output(project, 'npx', '--no', 'vite', 'build');
  return readFileSync(join(project, 'dist/main.js'), 'utf8');
}

const PARIS = { timezone: 'Europe/Paris' };
const inParis = (text) => `${text}[Europe/Paris]`;

describe.each([
  ['as it is', ''],
  ['under the plug-in', 't({ strict: true })'],
])('%s', (_, plugIns) => {
  let script;
  beforeAll(() => void (script = build(plugIns)));

  /** The host's clocks change on other days than those of Paris. */
  const work = (name, props, use) =>
    withScript(
      script,
      async (page) => {
        await page.evaluate((args) => globalThis.show(...args), [name, props]);
        const sections = page.getByRole('spinbutton');
        await use({
          page,
          sections,
          type: async (keys, at = 0) => {
            await sections.nth(at).click();
            await page.keyboard.type(keys, { delay: 20 });
          },
          open: () => page.getByRole('button', { name: /^Choose/ }).click(),
          day: (number) => page.getByRole('gridcell', { name: `${number}`, exact: true }),
          shown: () => page.locator('input').inputValue(),
          last: () => page.evaluate(() => globalThis.changes.at(-1)),
        });
      },
      'America/New_York',
    );

  test('unused members are dropped only by the plug-in', () => {
    expect(/toEpochSecondBigInt\(/.test(script)).toBe(!plugIns);
  });

  test("a date is typed in the host's zone, and cleared", () =>
    work('DatePicker', {}, async ({ page, type, shown, last }) => {
      await type('02292024');
      expect([await shown(), await last()]).toEqual(['02/29/2024', ['2024-02-29T00:00-05:00[America/New_York]', null]]);
      await page.getByRole('button', { name: 'Clear' }).click();
      expect([await shown(), await last()]).toEqual(['', [null, null]]);
    }));

  test.each([
    ['DatePicker', '02302024', '02/30/2024'],
    ['DateTimePicker', '023020240130P', '02/30/2024 01:30 PM'],
  ])('an invalid date stays in the field of a %s, and can be mended or picked over', (name, keys, text) =>
    work(name, PARIS, async ({ page, type, open, shown, last }) => {
      await type(keys);
      expect([await shown(), await last()]).toEqual([text, ['Invalid Date', 'invalidDate']]);
      await type('03');
      expect(await last()).toEqual([expect.stringMatching(/^2024-03-30T(00:00|13:30)\+01:00/), null]);
      await type('02');
      await open();
      await page.getByRole('gridcell', { name: '15', exact: true }).click();
      expect(await last()).toEqual([expect.stringContaining('-15T'), null]);
    }),
  );

  test('a day is picked in a week that starts on Monday', () =>
    work(
      'DatePicker',
      { locale: 'de', dates: { start: inParis('2024-03-05T10:15+01:00') } },
      async ({ page, open, day, shown, last }) => {
        await open();
        expect((await page.getByRole('columnheader').allTextContents()).join('')).toBe('MDMDFSS');
        expect(await page.getByRole('row').last().getByRole('gridcell').allTextContents()).toEqual([
          '25',
          '26',
          '27',
          '28',
          '29',
          '30',
          '31',
        ]);
        expect(await page.getByText('März 2024').count()).toBe(1);
        await day(31).click();
        expect([await shown(), await last()]).toEqual(['31.03.2024', [inParis('2024-03-31T10:15+02:00'), null]]);
      },
    ));

  test('a year and a month are picked, and a name is typed', () =>
    work(
      'DatePicker',
      { format: 'd MMMM yyyy', views: ['year', 'month', 'day'], dates: { start: '2024-01-31T00:00Z' } },
      async ({ page, type, open, day, shown, last }) => {
        await type('mar', 1);
        expect(await shown()).toBe('31 March 2024');
        await open();
        await page.getByRole('button', { name: /switch to year view/ }).click();
        await page.getByRole('radio', { name: '2023' }).click();
        await page.getByRole('radio', { name: 'February' }).click();
        await day(28).click();
        expect(await last()).toEqual(['2023-02-28T00:00Z', null]);
      },
    ));

  test('min and max disable days, and are reported when typed past', () => {
    const [start, minDate, maxDate] = [15, 10, 20].map((day) => inParis(`2024-03-${day}T00:00+01:00`));
    return work('DatePicker', { dates: { start, minDate, maxDate } }, async ({ page, type, open, day, last }) => {
      await open();
      expect(await Promise.all([9, 10, 20, 21].map((number) => day(number).isEnabled()))).toEqual([
        false,
        true,
        true,
        false,
      ]);
      await page.keyboard.press('Escape');
      await type('09', 1);
      expect((await last())[1]).toBe('minDate');
      await type('21', 1);
      expect((await last())[1]).toBe('maxDate');
    });
  });

  test('a time is typed and picked, within its limits', () => {
    const dates = { start: inParis('2024-07-01T09:00+02:00'), maxTime: inParis('2024-07-01T17:00+02:00') };
    return work('TimePicker', { dates }, async ({ page, type, open, shown, last }) => {
      await type('0545P');
      expect([await shown(), await last()]).toEqual(['05:45 PM', [inParis('2024-07-01T17:45+02:00'), 'maxTime']]);
      await open();
      await page.getByRole('option', { name: '3 hours', exact: true }).click();
      await page.getByRole('option', { name: '30 minutes' }).click();
      expect(await last()).toEqual([inParis('2024-07-01T15:30+02:00'), null]);
    });
  });

  test.each([
    ["a time that only the host's zone skips is kept", '100320240230', '10/03/2024 02:30', '2024-03-10T02:30+01:00'],
    ['a time that the zone skips moves forward', '310320240230', '31/03/2024 03:30', '2024-03-31T03:30+02:00'],
  ])('with the timezone prop, %s', (_, keys, text, value) =>
    work('DateTimePicker', { ...PARIS, locale: 'en-GB' }, async ({ type, shown, last }) => {
      await type(keys);
      expect([await shown(), await last()]).toEqual([text, [inParis(value), null]]);
    }),
  );

  // MUI sets the fields of an empty picker on the present, whose time of day lies before or after the change.
  test.each([
    ['00:00', '+02:00'],
    ['12:00', '+01:00'],
  ])('a time that the zone repeats, typed at %s, gets the offset %s as with Luxon', (now, offset) =>
    work('DateTimePicker', {}, async ({ page, type, shown, last }) => {
      await page.clock.setFixedTime(`2024-01-01T${now}+01:00`);
      await page.evaluate((props) => globalThis.show('DateTimePicker', props), { ...PARIS, locale: 'en-GB' });
      await type('271020240230');
      expect([await shown(), await last()]).toEqual(['27/10/2024 02:30', [inParis(`2024-10-27T02:30${offset}`), null]]);
    }),
  );

  test('a value is shown in the timezone, and comes back in its own zone over a change of the clocks', () =>
    work(
      'DateTimePicker',
      { ...PARIS, locale: 'en-GB', dates: { start: '2024-03-30T11:00Z' } },
      async ({ open, day, shown, last }) => {
        expect(await shown()).toBe('30/03/2024 12:00');
        await open();
        await day(31).click();
        expect([await shown(), await last()]).toEqual(['31/03/2024 12:00', ['2024-03-31T10:00Z', null]]);
      },
    ));
});
