// Builds a scratch project with each bundler, with or without the plug-in, and runs the result.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import forEsbuild from '@t/unplugin/esbuild';
import forRollup from '@t/unplugin/rollup';
import forVite from '@t/unplugin/vite';
import forWebpack from '@t/unplugin/webpack';
import * as esbuild from 'esbuild';
import { root } from '../workspace/commands.js';

const folders = [];

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** A project that finds its packages in `parent`. Its entry point is `main.js`, which sets `globalThis.run`. */
export function project(files, parent = join(root, 'tooling/.cache')) {
  mkdirSync(parent, { recursive: true });
  folders.push(mkdtempSync(join(parent, 'project-')));
  writeFiles(folders.at(-1), { 'package.json': '{ "private": true, "type": "module" }', ...files });
  return folders.at(-1);
}

export function removeProjects() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** Each takes the plug-in's options, or `false` to leave it out, and settings of the bundler's own. */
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
    mode: 'production',
    context: folder,
    entry: './main.js',
    experiments: { outputModule: true },
    output: {
      path: join(folder, 'out'),
      filename: 'main.js',
      publicPath: './',
      globalObject: 'globalThis',
      module: true,
    },
    performance: false,
    plugins: options ? [forWebpack(options)] : [],
    ...more,
  }),
};

async function buildWithVite(name, ...given) {
  const { build, createLogger } = await import(name);
  const warnings = [];
  const warn = (message) => warnings.push(message);
  await build({ ...SETTINGS.vite(...given), customLogger: { ...createLogger('silent'), warn, warnOnce: warn } });
  return warnings;
}

/** Each writes `out/main.js` and returns the warnings. */
const BUILDS = {
  esbuild: async (...given) => (await esbuild.build(SETTINGS.esbuild(...given))).warnings.map(({ text }) => text),
  async rollup(folder, options, { output, ...more } = {}) {
    const { rollup } = await import('rollup');
    const warnings = [];
    const onwarn = ({ code, message }) => code === 'PLUGIN_WARNING' && warnings.push(message);
    const renderChunk = async (code, _, { sourcemap }) => {
      const result = await esbuild.transform(code, { minify: true, charset: 'utf8', format: 'esm', sourcemap });
      return { code: result.code, map: result.map || null };
    };
    const built = await rollup({ ...SETTINGS.rollup(folder, options, more), onwarn });
    await built.write({ dir: join(folder, 'out'), plugins: [{ name: 'minify', renderChunk }], ...output });
    return warnings;
  },
  vite: (...given) => buildWithVite('vite', ...given),
  // The last one that runs on Rollup.
  vite7: (...given) => buildWithVite('vite7', ...given),
  async webpack(...given) {
    const { default: webpack } = await import('webpack');
    const compiler = webpack(SETTINGS.webpack(...given));
    const { errors, warnings } = (await promisify(compiler.run.bind(compiler))()).compilation;
    await promisify(compiler.close.bind(compiler))();
    if (errors.length) throw errors[0];
    return warnings.map(({ message }) => message);
  },
};

export const BUNDLERS = Object.keys(BUILDS);

let loads = 0;

/** Runs a project's last build, and returns what it gives or throws. */
export async function runBuilt(folder, ...args) {
  try {
    await import(`${pathToFileURL(join(folder, 'out/main.js'))}?${loads++}`);
    return await globalThis.run(...args);
  } catch (error) {
    return `${error.name}: ${error.message}`;
  } finally {
    delete globalThis.run;
  }
}

export async function build(bundler, folder, options = {}, settings) {
  const notes = [];
  const reporting = options && { report: (found) => notes.push(...found), ...options };
  const warnings = await BUILDS[bundler](folder, reporting, settings);
  return { warnings, notes, code: readFileSync(join(folder, 'out/main.js'), 'utf8') };
}
