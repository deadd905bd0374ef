// Measures why a budget is missed: what the bundle would be with every trick, and without the behaviour that it must have.
import { readFileSync } from 'node:fs';
import { minify } from 'terser';
import { bundle, gzipSize } from './bundle.js';

const QUICK_PATHS = ['parse-quickly', 'print-quickly'];

/** For each missed budget, the modules of some behaviour. Each step leaves out those of the steps before it too. */
export const CAUSES = {
  'pattern, functions': {
    'zone IDs and names': ['pattern/zone'],
    offsets: ['pattern/offset'],
    'week fields': ['pattern/week-rules'],
    times: ['pattern/resolve-time', 'rules/time-rules'],
  },
  LocalDate: { '`Duration`': ['esm/duration'], '`Period`': ['esm/period', 'fns/period'] },
  'core, local and offset, whole': {
    'zones and clocks': ['zone-id', 'zone-rules', 'zone-offset-transition', 'zoned-value', 'zoned-date-time', 'clock'],
    'fields and `ValueRange`': ['chrono-field', 'fields/fields', 'iso-fields', 'value-range'],
  },
};

/** An esbuild plug-in that leaves only the exported names of some modules. */
const emptying = (modules) => ({
  name: 'emptying',
  setup(build) {
    build.onLoad({ filter: RegExp(`/(${modules.join('|')})\\.js$`) }, ({ path }) => {
      const names = /^export \{ (.*) \};$/m.exec(readFileSync(path, 'utf8'))[1].split(', ');
      return { contents: names.map((name) => `export const ${name} = () => {};`).join('\n') };
    });
  },
});

/** Without the code that is there only for speed, with internal names mangled, and rewritten by terser without its safeguards. */
async function withEveryTrick(code, folder) {
  const minified = await minify(await bundle(code, folder, [emptying(QUICK_PATHS)]), {
    module: true,
    ecma: 2020,
    compress: { passes: 5, unsafe: true, unsafe_arrows: true, unsafe_methods: true },
    mangle: { properties: { regex: /^_/ } },
  });
  return gzipSize(minified.code);
}

export async function explain({ name, code }, folder) {
  const steps = [];
  const gone = [];
  for (const [behaviour, modules] of Object.entries(CAUSES[name])) {
    gone.push(...modules);
    steps.push({ behaviour, size: gzipSize(await bundle(code, folder, [emptying(gone)])) });
  }
  return { floor: await withEveryTrick(code, folder), steps };
}
