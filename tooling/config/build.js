// Builds the package in the current folder: ESM and CommonJS with types and maps, one output file per source module.
// A library is also joined into a few files for Node.js, and a command is one file, which starts sooner.
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { parse } from 'node:path';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import esbuild from 'rollup-plugin-esbuild';
import { manifestIn, sourceModulesIn } from '../workspace/packages.js';
import { writeDeclarations } from './declarations.js';
import { edited, SOURCE_MAPS } from './edits.js';
import { inlineConstants } from './inline-constants.js';
import { buildForNode } from './node-build.js';

/** Classes whose java.time methods return each other. They use one another inside methods only. */
const MUTUAL_CLASSES = [
  ['duration', 'built-in-unit'],
  ['local-date', 'local-date-time', 'iso-chronology'],
  ...['hijrah', 'japanese', 'minguo', 'thai-buddhist'].map((name) => [`${name}-chronology`, `${name}-date`]),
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

/** @param {import('rollup').RollupLog} warning */
function failOnWarning({ code = '', ids = [], message }) {
  /** @param {string[]} group */
  const isWithin = (group) => ids.every((id) => !id.includes('fns') && group.includes(parse(id).name));
  if (HARMLESS.includes(code) || (code === 'CIRCULAR_DEPENDENCY' && MUTUAL_CLASSES.some(isWithin))) return;
  throw new Error(message);
}

/**
 * `@t/unplugin` reads comments such as `// @t:pattern`. esbuild keeps a comment only while it is marked as a notice.
 * @type {import('rollup').Plugin}
 */
const keepTags = {
  name: 'keep-tags',
  transform: (code) => ({ code: code.replace(/^\/\/ @t:/gm, '//! @t:'), map: null }),
  renderChunk: (code) => ({ code: code.replace(/^\/\/! @t:/gm, '// @t:'), map: null }),
};

/**
 * Editors read doc comments in the declaration files. In the code they would only take time to load.
 * @type {import('rollup').Plugin}
 */
const dropDocComments = {
  name: 'drop-doc-comments',
  transform: (code) => edited(code, (text) => text.replaceAll(/^ *\/\*\*[^]*?\*\//gm, '')),
};

const { bin, exports, sideEffects } = manifestIn('.');
const sources = sourceModulesIn('src');
/** A `.cts` file is CommonJS in both builds, so that it can `require` an optional peer. */
const alwaysCommonJs = readdirSync('src', { recursive: true, encoding: 'utf8' }).flatMap((file) =>
  file.endsWith('.cts') ? `src/${file}` : [],
);
/** @param {string} file */
const isSubpath = (file) =>
  '.' in exports && (/^fns\/.*\.ts$/.test(file) || `./${file.replace(/\.ts$/, '')}` in exports);

/** @type {('esm' | 'cjs')[]} */
const formats = bin ? ['esm'] : ['esm', 'cjs'];

rmSync('dist', { recursive: true, force: true });
if (!bin) writeDeclarations(isSubpath, sideEffects !== false);

const bundle = await rollup({
  input: bin ? 'src/main.ts' : sources.map((file) => `src/${file}`),
  external: [/^(?![./]|src\/|[A-Z]:)/, /\.cjs$/],
  makeAbsoluteExternalsRelative: false,
  plugins: [
    inlineConstants(),
    dropDocComments,
    keepTags,
    esbuild({ target: 'es2022', sourceMap: true, charset: 'utf8', legalComments: 'inline' }),
  ],
  // Only @t/joda has modules that are imported for their effect.
  treeshake: { moduleSideEffects: Array.isArray(sideEffects) ? 'no-external' : false },
  onwarn: failOnWarning,
});
for (const format of formats) {
  await bundle.write({
    ...SOURCE_MAPS,
    format,
    dir: `dist/${format}`,
    preserveModules: !bin,
    preserveModulesRoot: 'src',
    esModule: true,
    exports: 'named',
    interop: (id) => (id?.startsWith('@t/') ? 'default' : 'auto'),
  });
  await build({
    entryPoints: alwaysCommonJs,
    outbase: 'src',
    outdir: `dist/${format}`,
    outExtension: { '.js': '.cjs' },
  });
}
if (exports['.']?.import.node) await buildForNode(exports, failOnWarning);
for (const file of Object.values(bin ?? {})) chmodSync(file, 0o755);
