// Joins a library's modules for Node.js, which takes about a millisecond to load each file. Bundlers keep the modules.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { SOURCE_MAPS } from './edits.js';

/** @import { Plugin } from 'rollup' */
/** @typedef {import('../workspace/packages.js').Manifest['exports']} Exports */

/** The file with all of a library. The libraries above import it directly, which saves loading each entry point. */
const WHOLE = 'internal/whole';
/** Its tables are larger than all the code, so only a program that imports it loads it. */
const APART = 'all-locales';

/**
 * The entry points by their paths without the extension, such as `index` and `fns/period`.
 * @param {Exports} exports
 */
const entriesOf = (exports) =>
  Object.keys(exports).flatMap((key) => {
    if (key === './fns/*') return modulesIn('dist/esm/fns').map((name) => `fns/${name}`);
    return key.endsWith('.json') || key === `./${WHOLE}` ? [] : key.slice(2) || 'index';
  });

/** @param {string} folder */
const modulesIn = (folder) => readdirSync(folder).flatMap((file) => /^(.*)\.js$/.exec(file)?.[1] ?? []);
/** @param {string} entry */
const pathOf = (entry) => resolve(`dist/esm/${entry}.js`);
/** @param {string} entry */
const nameOf = (entry) => `$${entry.replace(/\W/g, '_')}`;

/** @param {string} path */
async function exportsOf(path) {
  const { metafile } = await build({
    entryPoints: [path],
    format: 'esm',
    metafile: true,
    write: false,
    bundle: true,
    platform: 'node',
  });
  return Object.values(metafile.outputs)[0].exports;
}

/**
 * A module that has no file, and so no place in a source map.
 * @param {string[]} lines
 * @returns {import('rollup').SourceDescription}
 */
const madeOf = (lines) => ({ code: lines.join('\n'), map: { mappings: '' } });

/**
 * One module that exports each entry point's namespace.
 * @param {string[]} entries
 * @returns {Plugin}
 */
const wholeOf = (entries) => ({
  name: 'whole',
  resolveId: (id) => (id === WHOLE ? id : null),
  load: (id) =>
    id === WHOLE
      ? madeOf(entries.map((entry) => `export * as ${nameOf(entry)} from ${JSON.stringify(pathOf(entry))};`))
      : null,
});

/**
 * Takes what is imported from a library below out of that library's whole.
 * @type {Plugin}
 */
const fromWholes = {
  name: 'from-wholes',
  resolveId: (id) => (id.startsWith('@t/') ? { id, external: id.endsWith(WHOLE), moduleSideEffects: false } : null),
  async load(id) {
    const [, library, entry] = /^(@t\/\w+)\/?(.*)/.exec(id) ?? [];
    if (!library) return null;
    const namespace = nameOf(entry || 'index');
    const names = await exportsOf(`node_modules/${library}/dist/esm/${entry || 'index'}.js`);
    const constants = names.map((name) => `export const ${name} = ${namespace}.${name};`);
    return madeOf([`import { ${namespace} } from '${library}/${WHOLE}';`, ...constants]);
  },
};

/**
 * Loads a built module with its map, so that the map of the whole leads to the source too.
 * @type {Plugin}
 */
const withMaps = {
  name: 'with-maps',
  load: (id) => ({ code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }),
};

/** @type {Record<'esm' | 'cjs', (whole: string, namespace: string, names: string[]) => string>} */
const FACADES = {
  esm: (whole, namespace, names) =>
    `import { ${namespace} } from '${whole}';\nexport const { ${names.join(', ')} } = ${namespace};\n`,
  cjs: (whole, namespace, names) =>
    `'use strict';\nObject.defineProperty(exports, '__esModule', { value: true });\n` +
    `const { ${namespace} } = require('${whole}');\n` +
    names.map((name) => `exports.${name} = ${namespace}.${name};\n`).join(''),
};

/**
 * Writes `dist/node-esm` and `dist/node-cjs` from `dist/esm`. Every entry point gives out the one copy in the whole.
 * @param {Exports} exports
 * @param {(warning: import('rollup').RollupLog) => void} onwarn
 */
export async function buildForNode(exports, onwarn) {
  const entries = entriesOf(exports).filter((entry) => entry !== APART);
  const input = { [WHOLE]: WHOLE, ...(existsSync(pathOf(APART)) && { [APART]: pathOf(APART) }) };
  const bundle = await rollup({
    input,
    onwarn,
    plugins: [wholeOf(entries), fromWholes, withMaps],
    treeshake: { propertyReadSideEffects: false },
  });
  const names = await Promise.all(entries.map((entry) => exportsOf(pathOf(entry))));
  for (const format of /** @type {const} */ (['esm', 'cjs'])) {
    const dir = `dist/node-${format}`;
    await bundle.write({
      ...SOURCE_MAPS,
      format,
      dir,
      esModule: true,
      chunkFileNames: 'shared.js',
      generatedCode: { constBindings: true, objectShorthand: true },
      freeze: false,
      hoistTransitiveImports: false,
    });
    for (const [i, entry] of entries.entries()) {
      const whole = `${entry.includes('/') ? '..' : '.'}/${WHOLE}.js`;
      mkdirSync(dirname(`${dir}/${entry}`), { recursive: true });
      writeFileSync(`${dir}/${entry}.js`, FACADES[format](whole, nameOf(entry), names[i]));
    }
    writeFileSync(`${dir}/${WHOLE}.d.ts`, 'export {};\n');
  }
  writeFileSync('dist/node-cjs/package.json', '{ "type": "commonjs" }\n');
}
