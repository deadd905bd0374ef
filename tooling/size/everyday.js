// Bundles and runs the ten jobs of an everyday app, each alone and all together.
import { deepStrictEqual } from 'node:assert';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { bundle, gzipSize, loadBundle } from './bundle.js';

const source = fileURLToPath(new URL('everyday', import.meta.url));
/** @type {{ job: string, args: unknown[], output: unknown }[]} */
const cases = JSON.parse(readFileSync(join(source, 'cases.json'), 'utf8'));

const OURS = ['functions', 'classes'];
export const PEERS = ['date-fns', 'luxon', 'temporal-polyfill'];
export const PRUNED = 'classes with the plug-in';
export const CONTENDERS = [...OURS, PRUNED, ...PEERS];
export const WHOLE_APP = 'all ten';

/**
 * The source of an app with only these jobs. The plug-in counts the names in all of a module, used or not.
 * @param {string[]} names
 * @param {string} project
 */
async function jobsAlone(names, project) {
  const stdin = { contents: `export { ${names} } from './classes.js';`, resolveDir: project };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', packages: 'external', write: false });
  return outputFiles[0].text;
}

/**
 * A row for each job and one for the whole, with each contender's size. Ours are bundled in `project`.
 * @param {string} project
 * @param {() => import('esbuild').Plugin} plugIn
 */
export async function measureEverydayApp(project, plugIn) {
  // The expected results are those of this zone.
  process.env.TZ = 'America/New_York';
  for (const name of OURS) cpSync(join(source, `${name}.js`), join(project, `${name}.js`));
  const rows = [];
  for (const { job, jobs } of [
    ...cases.map((one) => ({ job: one.job, jobs: [one] })),
    { job: WHOLE_APP, jobs: cases },
  ]) {
    /** @type {Record<string, number>} */
    const sizes = {};
    for (const name of CONTENDERS) {
      const names = jobs.map((one) => one.job);
      const text =
        name === PRUNED
          ? await bundle(await jobsAlone(names, project), project, [plugIn()])
          : await bundle(`export { ${names} } from './${name}.js';`, OURS.includes(name) ? project : source);
      const app = await loadBundle(text);
      for (const one of jobs) deepStrictEqual(app[one.job](...one.args), one.output);
      sizes[name] = gzipSize(text);
    }
    rows.push({ job, sizes });
  }
  return rows;
}
