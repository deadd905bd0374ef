// Bundles and runs the ten jobs of an everyday app, each alone and all together.
import { deepStrictEqual } from 'node:assert';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle, gzipSize, loadBundle } from './bundle.js';

const source = fileURLToPath(new URL('everyday', import.meta.url));
const cases = JSON.parse(readFileSync(join(source, 'cases.json'), 'utf8'));

const OURS = ['functions', 'classes'];
const PEERS = ['date-fns', 'luxon', 'temporal-polyfill'];
export const CONTENDERS = [...OURS, ...PEERS];
export const WHOLE_APP = 'all ten';

/** A row for each job and one for the whole, with each contender's size. Ours are bundled in `project`. */
export async function measureEverydayApp(project) {
  // The expected results are those of this zone.
  process.env.TZ = 'America/New_York';
  for (const name of OURS) cpSync(join(source, `${name}.js`), join(project, `${name}.js`));
  const rows = [];
  for (const [job, jobs] of [...cases.map((one) => [one.job, [one]]), [WHOLE_APP, cases]]) {
    const sizes = {};
    for (const name of CONTENDERS) {
      const code = `export { ${jobs.map((one) => one.job)} } from './${name}.js';`;
      const text = await bundle(code, OURS.includes(name) ? project : source);
      const app = await loadBundle(text);
      for (const one of jobs) deepStrictEqual(app[one.job](...one.args), one.output);
      sizes[name] = gzipSize(text);
    }
    rows.push({ job, sizes });
  }
  return rows;
}
