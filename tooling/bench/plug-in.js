// What the bundler plug-in adds to the first build of a project of 1,000 modules, each build in a process of its own.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build, BUNDLERS, project, removeProjects } from '../unplugin/bundlers.js';
import { figure, printTable } from './harness.js';

const MODULES = 1000;
const TURNS = 3;
const CALLS = ['plusDays(count)', 'withDayOfMonth(1)', 'minusWeeks(count)', 'atStartOfDay()', 'getDayOfWeek()'];

/** @param {number} i */
const childrenOf = (i) => [1, 2, 3].map((child) => i * 3 + child).filter((child) => child < MODULES);

/**
 * About 1 KB of ordinary code. Every module uses the libraries, and imports up to three others.
 * @param {number} i
 */
function moduleText(i) {
  const below = childrenOf(i);
  return `import { LocalDate } from '@t/local';
import { DateTimeFormatter } from '@t/format';
${below.map((child) => `import { view${child} } from '../${child % 20}/view${child}.js';`).join('\n')}
const LABELS = { open: 'Open ${i}', done: 'Done ${i}' };
class Store${i} {
  rows = [];
  add(row) { this.rows.push({ ...row, id: this.rows.length + ${i} }); return this; }
  total() { let sum = 0; for (let at = 0; at < this.rows.length; at++) sum += this.rows[at].amount; return sum; }
}
export function view${i}({ due, count, state }) {
  const date = LocalDate.parse(due);
  const store = new Store${i}().add({ amount: count, date });
  const late = store.rows.filter((row) => row.date.isBefore(LocalDate.now())).map(({ id }) => id);
  const title = \`\${LABELS[state]}: \${date.format(DateTimeFormatter.ofPattern('d MMM uuuu'))}\`;
  return [title, late, store.total(), date.${CALLS[i % CALLS.length]}, ${below.map((child) => `view${child}({ due, count, state })`)}];
}`;
}

/**
 * @param {string} bundler
 * @param {string} folder
 * @param {string} withPlugIn
 */
function millisOf(bundler, folder, withPlugIn) {
  return Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), bundler, folder, withPlugIn]));
}

/** @param {number} i */
const oneLineText = (i) =>
  `import { LocalDate } from '@t/local'; ${childrenOf(i)
    .map((child) => `import { view${child} } from '../${child % 20}/view${child}.js';`)
    .join(' ')}
  export const view${i} = (due) => [LocalDate.parse(due).plusDays(${i}), ${childrenOf(i).map((child) => `view${child}(due)`)}];`;

export function reportPlugIn() {
  const folders = [oneLineText, moduleText].map((textOf) => {
    const files = Array.from({ length: MODULES }, (_, i) => [`${i % 20}/view${i}.js`, textOf(i)]);
    return project({
      ...Object.fromEntries(files),
      'main.js': `import { view0 } from './0/view0.js'; globalThis.run = view0;`,
    });
  });
  /** @param {Parameters<typeof millisOf>} given */
  const least = (...given) => Math.min(...Array.from({ length: TURNS }, () => millisOf(...given)));
  printTable(
    ['ms for 1,000 modules', 'of one function', 'with the plug-in', 'of 1 KB', 'with the plug-in'],
    BUNDLERS.map((bundler) => [
      bundler,
      ...folders.flatMap((folder) => ['', 'yes'].map((on) => figure(least(bundler, folder, on)))),
    ]),
  );
  removeProjects();
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [bundler, folder, withPlugIn] = process.argv.slice(2);
  const start = performance.now();
  await build(bundler, folder, withPlugIn ? { report: false } : false);
  console.log(Math.round(performance.now() - start));
}
