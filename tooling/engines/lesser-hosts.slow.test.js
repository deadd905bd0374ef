// Hosts with less of Intl than a browser. `release/engines.test.js` has the other engines with all of it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { getQuickJS } from 'quickjs-emscripten';
import { describe, expect, test } from 'vitest';
import { root } from '../workspace/commands.js';
import { scriptOf } from './script.js';

const IMPORTS = `import { ANYWHERE, failuresOf, WITH_NAMES, WITH_PART } from './engines/cases.js';`;

/** Cuts Intl down to what React Native has, and splits the parts of a date as it does on iOS. */
function imitateHermes() {
  const kept = ['Collator', 'DateTimeFormat', 'NumberFormat', 'getCanonicalLocales'];
  for (const name of Object.getOwnPropertyNames(Intl)) if (!kept.includes(name)) delete Intl[name];
  delete Intl.DateTimeFormat.prototype.formatRange;
  const { formatToParts } = Intl.DateTimeFormat.prototype;
  Intl.DateTimeFormat.prototype.formatToParts = function (millis) {
    const split = ({ type, value }) => value.match(/[-+\s]|[^-+\s]+/g).map((piece) => ({ type, value: piece }));
    return formatToParts.call(this, millis).flatMap(split);
  };
}

test("with Hermes's Intl, each call works or names the part that it needs", async () => {
  const script = await scriptOf(`${IMPORTS}
    const lacking = WITH_PART.map(([rule, call, , part]) => [rule, call, RegExp('^DateTimeException: .*Intl.' + part)]);
    globalThis.result = JSON.stringify(failuresOf([...ANYWHERE, ...WITH_NAMES, ...lacking]));`);
  expect(JSON.parse(runInNewContext(`(${imitateHermes})();${script};result`))).toEqual([]);
});

describe('QuickJS, which has no Intl', () => {
  async function run(source) {
    const script = await scriptOf(source);
    return JSON.parse((await getQuickJS()).evalCode(`${script};JSON.stringify(result)`));
  }

  test('runs everything without locale text or regions', async () => {
    expect(await run(`${IMPORTS} globalThis.result = [typeof Intl, ...failuresOf(ANYWHERE)];`)).toEqual(['undefined']);
  });

  test('loads the recipe for formatjs as the manual has it', async () => {
    const [recipe] = /(?<=```ts\n)import '@formatjs[^`]*/.exec(readFileSync(join(root, 'docs/zones.md'), 'utf8'));
    const results = await run(`${recipe}
      import { DateTimeFormatter } from '@t/format';
      const paris = Instant.parse('2024-07-01T12:00:00Z').atZone(ZoneId.of('Europe/Paris'));
      globalThis.result = [paris, paris.format(DateTimeFormatter.ofPattern('d MMMM', 'en'))].map(String);`);
    expect(results).toEqual(['2024-07-01T14:00+02:00[Europe/Paris]', '1 July']);
  });
});
