// The examples of "With other tools" that need a browser. Those for a server or a framework run in its own test.
import { join } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { blocksOf, toolExample, withAssertions } from '../docs/examples.js';
import { programOf } from '../types/compile.js';
import { root } from '../workspace/commands.js';
import { withScript } from './scripted-page.js';

/** React's development build complains of more. */
async function bundled(contents) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'tsx', resolveDir: join(root, 'tooling') },
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
  });
  return outputFiles[0].text;
}

/** Shows an example's component, and gives what it has saved once `use` is done. */
async function saved(heading, element, use) {
  const script = await bundled(`${toolExample(heading)}
    import { createRoot } from 'react-dom/client';
    const save = (value) => (window.saved = \`\${value?._typeName} \${value}\`);
    createRoot(document.querySelector('main')).render(${element});`);
  const work = async (page) => {
    await use(page);
    return (await page.waitForFunction(() => globalThis.saved)).jsonValue();
  };
  return withScript(script, work, 'Pacific/Auckland');
}

test('the examples for a browser compile in a strict project', () => {
  const settings = {
    jsx: ts.JsxEmit.ReactJSX,
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    module: ts.ModuleKind.Preserve,
    skipLibCheck: true,
  };
  const examples = blocksOf('tsx').map(({ code }) => code);
  expect(examples).toHaveLength(6);
  const errors = ts.getPreEmitDiagnostics(programOf(examples, 'tsx', settings));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([]);
});

test('MUI X', async () => {
  const type = async (page) => {
    await page.getByRole('spinbutton').first().click();
    await page.keyboard.type('010720241415', { delay: 30 });
  };
  expect(await saved('MUI X', '<Start save={save} />', type)).toBe(
    'ZonedDateTime 2024-07-01T14:15+02:00[Europe/Berlin]',
  );
});

test('Chart.js', async () => {
  const script = await bundled(`${toolExample('Chart.js')}
    window.labels = draw(document.body.appendChild(document.createElement('canvas'))).scales.x.ticks.map(({ label }) => label);`);
  expect(await withScript(script, (page) => page.evaluate(() => globalThis.labels))).toEqual(['Mar 30', 'Mar 31']);
});

test('react-hook-form', async () => {
  const submit = async (page) => {
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByRole('button', { name: 'Enter a date' }).waitFor();
    await page.locator('input').fill('2024-02-29');
    await page.getByRole('button', { name: 'Save' }).click();
  };
  expect(await saved('react-hook-form', '<Task save={save} />', submit)).toBe('LocalDate 2024-02-29');
});

const DAY = '<Day day={LocalDate.of(2024, 2, 28)} save={save} />';

test('react-day-picker', async () => {
  const pick = async (page) => {
    await page.getByRole('button', { name: /February 28th, 2024, selected/ }).waitFor();
    await page.getByRole('button', { name: /February 29th/ }).click();
  };
  expect(await saved('react-day-picker', DAY, pick)).toBe('LocalDate 2024-02-29');
});

test('React Aria', async () => {
  const step = (page) => page.getByRole('spinbutton', { name: /^day/ }).press('ArrowUp');
  expect(await saved('React Aria', DAY, step)).toBe('LocalDate 2024-02-29');
});

test('Temporal', async () => {
  const { code } = withAssertions(toolExample('Temporal'));
  const inPage = code.replace(
    /import assert .*/,
    'window.pairs = []; const assert = { deepStrictEqual: (...pair) => pairs.push(pair) };',
  );
  expect(await withScript(await bundled(inPage), (page) => page.evaluate(() => globalThis.pairs))).toEqual([
    [true, true],
    ['11:15', '11:15'],
  ]);
});
