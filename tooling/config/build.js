// Builds the package in the current folder: ESM and CommonJS with types, one output file per source module.
import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import { rollup } from 'rollup';
import esbuild from 'rollup-plugin-esbuild';
import { inlineConstants } from './inline-constants.js';

/** Classes whose java.time methods return each other. They use one another inside methods only. */
const MUTUAL_CLASSES = [
  ['duration', 'built-in-unit'],
  ['local-date', 'local-date-time', 'iso-chronology'],
  [
    'zone-offset',
    'offset-time',
    'offset-date',
    'offset-date-time',
    'zoned-value',
    'zone-rules',
    'zone-offset-transition',
  ],
];

/** A module of types is empty, and an inlined constant leaves its import unused. */
const HARMLESS = ['EMPTY_BUNDLE', 'UNUSED_EXTERNAL_IMPORT'];

function failOnWarning({ code, ids, message }) {
  const isWithin = (group) => ids.every((id) => !id.includes('fns') && group.includes(basename(id, '.ts')));
  if (HARMLESS.includes(code) || (code === 'CIRCULAR_DEPENDENCY' && MUTUAL_CLASSES.some(isWithin))) return;
  throw new Error(message);
}

const { bin, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const sources = readdirSync('src', { recursive: true }).filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file));
const isSubpath = (file) => dirname(file) === 'fns' || `./${file.replace(/\.ts$/, '')}` in exports;

rmSync('dist', { recursive: true, force: true });
if (!bin) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--outDir', 'dist/esm'], { stdio: 'inherit' });
  // A user's declaration files can name a type only if the compiler has met a public module that exports it.
  for (const file of sources.filter(isSubpath))
    appendFileSync(
      `dist/esm/${file.replace(/ts$/, 'd.ts')}`,
      `import '${dirname(file) === 'fns' ? '..' : '.'}/index.js';\n`,
    );
  cpSync('dist/esm', 'dist/cjs', { recursive: true });
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
}

const bundle = await rollup({
  input: sources.map((file) => `src/${file}`),
  external: /^(@t\/|node:)/,
  plugins: [
    inlineConstants(),
    esbuild({ target: 'es2022', sourceMap: false, charset: 'utf8', legalComments: 'inline' }),
  ],
  treeshake: { moduleSideEffects: false },
  onwarn: failOnWarning,
});
for (const format of bin ? ['esm'] : ['esm', 'cjs']) {
  await bundle.write({
    format,
    dir: `dist/${format}`,
    preserveModules: true,
    preserveModulesRoot: 'src',
    esModule: true,
    exports: 'named',
  });
}
for (const file of Object.values(bin ?? {})) chmodSync(file, 0o755);
