// Joins a library's modules for Node.js, which takes about a millisecond to load each file. Bundlers keep the modules.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { constantGetters } from './constant-getters.js';
import { edited, SOURCE_MAPS } from './edits.js';
import { lazyFunctions } from './lazy-functions.js';

/** The file with all of a library. The libraries above import it directly, which saves loading each entry point. */
const WHOLE = 'internal/whole';
/** Its tables are larger than all the code, so only a program that imports it loads it. */
const APART = 'all-locales';

/** The entry points by their paths without the extension, such as `index` and `fns/period`. */
const entriesOf = (exports) =>
  Object.keys(exports).flatMap((key) => {
    if (key === './fns/*') return modulesIn('dist/esm/fns').map((name) => `fns/${name}`);
    return key.endsWith('.json') || key === `./${WHOLE}` ? [] : key.slice(2) || 'index';
  });

const modulesIn = (folder) => readdirSync(folder).flatMap((file) => /^(.*)\.js$/.exec(file)?.[1] ?? []);
const pathOf = (entry) => resolve(`dist/esm/${entry}.js`);
const nameOf = (entry) => `$${entry.replace(/\W/g, '_')}`;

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

/** A module that has no file, and so no place in a source map. */
const madeOf = (lines) => ({ code: lines.join('\n'), map: { mappings: '' } });

/** One module that exports each entry point's namespace. */
const wholeOf = (entries) => ({
  name: 'whole',
  resolveId: (id) => (id === WHOLE ? id : null),
  load: (id) =>
    id === WHOLE
      ? madeOf(entries.map((entry) => `export * as ${nameOf(entry)} from ${JSON.stringify(pathOf(entry))};`))
      : null,
});

/** Takes what is imported from a library below out of that library's whole. */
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

/** Loads a built module with its map, so that the map of the whole leads to the source too. */
const withMaps = {
  name: 'with-maps',
  load: (id) => ({ code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }),
};

/** V8 reads an imported name anew at each use, but takes a `const` as fixed. No library exports a variable. */
const importsAsConstants = {
  name: 'imports-as-constants',
  renderChunk(code) {
    const imports = this.parse(code).body.filter(({ specifiers, type }) => {
      return type === 'ImportDeclaration' && specifiers.length && specifiers.every(({ imported }) => imported);
    });
    return edited(code, (text) => {
      for (const [i, { start, end, source, specifiers }] of imports.entries()) {
        const names = specifiers.map(({ imported, local }) => `${imported.name}: ${local.name}`).join(', ');
        text.update(start, end, `import * as $import${i} from ${source.raw};\nconst { ${names} } = $import${i};`);
      }
    });
  },
};

const FACADES = {
  esm: (whole, namespace, names) =>
    `import { ${namespace} } from '${whole}';\nexport const { ${names.join(', ')} } = ${namespace};\n`,
  cjs: (whole, namespace, names) =>
    `'use strict';\nObject.defineProperty(exports, '__esModule', { value: true });\n` +
    `const { ${namespace} } = require('${whole}');\n` +
    names.map((name) => `exports.${name} = ${namespace}.${name};\n`).join(''),
};

/** Writes `dist/node-esm` and `dist/node-cjs` from `dist/esm`. Every entry point gives out the one copy in the whole. */
export async function buildForNode(exports, onwarn) {
  const entries = entriesOf(exports).filter((entry) => entry !== APART);
  const input = { [WHOLE]: WHOLE, ...(existsSync(pathOf(APART)) && { [APART]: pathOf(APART) }) };
  const bundle = await rollup({
    input,
    onwarn,
    plugins: [wholeOf(entries), fromWholes, withMaps],
    treeshake: { propertyReadSideEffects: false },
  });
  for (const [format, facade] of Object.entries(FACADES)) {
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
      plugins: [constantGetters, lazyFunctions, format === 'esm' && importsAsConstants],
    });
    for (const entry of entries) {
      const whole = `${entry.includes('/') ? '..' : '.'}/${WHOLE}.js`;
      mkdirSync(dirname(`${dir}/${entry}`), { recursive: true });
      writeFileSync(`${dir}/${entry}.js`, facade(whole, nameOf(entry), await exportsOf(pathOf(entry))));
    }
    writeFileSync(`${dir}/${WHOLE}.d.ts`, 'export {};\n');
  }
  writeFileSync('dist/node-cjs/package.json', '{ "type": "commonjs" }\n');
}
