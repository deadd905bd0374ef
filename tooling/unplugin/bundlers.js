// Builds a scratch project with each bundler, with or without the plug-in, and runs the result.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import commonjsModule from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import forEsbuild from '@t/unplugin/esbuild';
import forRollup from '@t/unplugin/rollup';
import forRspack from '@t/unplugin/rspack';
import forVite from '@t/unplugin/vite';
import forWebpack from '@t/unplugin/webpack';
import * as esbuild from 'esbuild';
import { WITHIN_TOOLING } from '../workspace/project.js';

/** @typedef {Parameters<typeof forEsbuild>[0] | false} Options the plug-in's, or `false` to leave it out */
/** @typedef {[folder: string, options: Options, settings?: Record<string, any>]} Given with settings of the bundler's own */

/** Its types describe only its CommonJS build. */
const commonjs = /** @type {typeof commonjsModule.default} */ (/** @type {unknown} */ (commonjsModule));

/** @type {string[]} */
const folders = [];

/**
 * @param {string} folder
 * @param {Record<string, string>} files
 */
export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/**
 * A project that finds its packages in `parent`. Its entry point is `main.js`, which sets `globalThis.run`.
 * @param {Record<string, string>} files
 */
export function project(files, parent = WITHIN_TOOLING) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'project-'));
  folders.push(folder);
  // Without a tsconfig.json of its own, bundlers would take the tooling's.
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }', 'tsconfig.json': '{}', ...files });
  return folder;
}

export function removeProjects() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** @param {string} folder */
const likeWebpack = (folder) =>
  /** @type {const} */ ({
    mode: 'production',
    context: folder,
    entry: './main.js',
    output: {
      path: join(folder, 'out'),
      filename: 'main.js',
      publicPath: './',
      globalObject: 'globalThis',
      module: true,
    },
    performance: false,
  });

/**
 * @type {{
 *   esbuild: (...given: Given) => esbuild.BuildOptions,
 *   rollup: (...given: Given) => import('rollup').RollupOptions,
 *   vite: (...given: Given) => import('vite').InlineConfig,
 *   webpack: (...given: Given) => import('webpack').Configuration,
 *   rspack: (...given: Given) => import('@rspack/core').Configuration,
 * }}
 */
export const SETTINGS = {
  esbuild: (folder, options, { plugins = [], ...more } = {}) => ({
    absWorkingDir: folder,
    entryPoints: ['main.js'],
    outdir: 'out',
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    logLevel: 'silent',
    plugins: [...(options ? [forEsbuild(options)] : []), ...plugins],
    ...more,
  }),
  rollup: (folder, options, { plugins = [], ...more } = {}) => ({
    input: join(folder, 'main.js'),
    plugins: [nodeResolve(), commonjs(), ...plugins, options && forRollup(options)],
    ...more,
  }),
  vite: (folder, options, { plugins = [], ...more } = {}) => ({
    root: folder,
    configFile: false,
    logLevel: 'warn',
    plugins: [...plugins, options && forVite(options)],
    build: {
      outDir: 'out',
      modulePreload: false,
      // The workspace's packages are not in node_modules.
      commonjsOptions: { include: [/node_modules|dist.cjs/] },
      rollupOptions: { input: join(folder, 'main.js'), output: { entryFileNames: 'main.js' } },
      ...more,
    },
  }),
  webpack: (folder, options, more) => ({
    ...likeWebpack(folder),
    experiments: { outputModule: true },
    plugins: options ? [forWebpack(options)] : [],
    ...more,
  }),
  rspack: (folder, options, more) => ({
    ...likeWebpack(folder),
    plugins: options ? [forRspack(options)] : [],
    ...more,
  }),
};

/**
 * @param {string} name
 * @param {Given} given
 */
async function buildWithVite(name, ...given) {
  const { build, createLogger } = await import(name);
  /** @type {string[]} */
  const warnings = [];
  /** @param {string} message */
  const warn = (message) => warnings.push(message);
  await build({ ...SETTINGS.vite(...given), customLogger: { ...createLogger('silent'), warn, warnOnce: warn } });
  return warnings;
}

/** @param {import('webpack').Compiler | import('@rspack/core').Compiler} compiler */
async function compileOnce(compiler) {
  const stats = /** @type {import('webpack').Stats} */ (
    await promisify(/** @type {import('webpack').Compiler} */ (compiler).run.bind(compiler))()
  );
  const [errors, warnings] = [[...stats.compilation.errors], [...stats.compilation.warnings]];
  await promisify(compiler.close.bind(compiler))();
  if (errors.length) throw errors[0];
  return warnings.map(({ message }) => message);
}

/**
 * Each writes `out/main.js` and returns the warnings.
 * @type {Record<string, (...given: Given) => Promise<string[]>>}
 */
const BUILDS = {
  esbuild: async (...given) => (await esbuild.build(SETTINGS.esbuild(...given))).warnings.map(({ text }) => text),
  async rollup(folder, options, { output, ...more } = {}) {
    const { rollup } = await import('rollup');
    /** @type {string[]} */
    const warnings = [];
    /** @param {import('rollup').RollupLog} warning */
    const onwarn = ({ code, message }) => code === 'PLUGIN_WARNING' && warnings.push(message);
    /** @type {import('rollup').RenderChunkHook} */
    const renderChunk = async (code, _, { sourcemap }) => {
      const result = await esbuild.transform(code, {
        minify: true,
        charset: 'utf8',
        format: 'esm',
        sourcemap: Boolean(sourcemap),
      });
      return { code: result.code, map: result.map || null };
    };
    const built = await rollup({ ...SETTINGS.rollup(folder, options, more), onwarn });
    await built.write({ dir: join(folder, 'out'), plugins: [{ name: 'minify', renderChunk }], ...output });
    return warnings;
  },
  vite: (...given) => buildWithVite('vite', ...given),
  // The last one that runs on Rollup.
  vite7: (...given) => buildWithVite('vite7', ...given),
  webpack: async (...given) => compileOnce((await import('webpack')).default(SETTINGS.webpack(...given))),
  rspack: async (...given) => compileOnce((await import('@rspack/core')).rspack(SETTINGS.rspack(...given))),
};

export const BUNDLERS = Object.keys(BUILDS);

let loads = 0;

/**
 * Runs a project's last build, and returns what it gives or throws.
 * @param {string} folder
 * @param {unknown[]} args
 */
export async function runBuilt(folder, ...args) {
  try {
    await import(`${pathToFileURL(join(folder, 'out/main.js'))}?${loads++}`);
    return await Reflect.get(globalThis, 'run')(...args);
  } catch (error) {
    return `${error.name}: ${error.message}`;
  } finally {
    Reflect.deleteProperty(globalThis, 'run');
  }
}

/**
 * @param {string} bundler
 * @param {string} folder
 * @param {Options} options
 * @param {Given[2]} [settings]
 */
export async function build(bundler, folder, options = {}, settings) {
  /** @type {object[]} */
  const notes = [];
  /** @type {Options} */
  const reporting = options && { report: (found) => notes.push(...found), ...options };
  const warnings = await BUILDS[bundler](folder, reporting, settings);
  return { warnings, notes, code: readFileSync(join(folder, 'out/main.js'), 'utf8') };
}
