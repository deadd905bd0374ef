import { createUnplugin, type SourceMapCompact, type UnpluginInstance, type UnpluginOptions } from 'unplugin';
import { forEsbuild } from './bundlers/esbuild.js';
import { forRollup } from './bundlers/rollup.js';
import { forWebpack } from './bundlers/webpack.js';
import type { Rewritten } from './library/rewrite.js';
import { checkOptions, type Options } from './options.js';
import { changeOf, type Plan } from './plan.js';
import { parseAhead } from './program/library-sources.js';
import { pathOf } from './program/module.js';
import { BUILT_FILE, isChangeable, Packages } from './program/packages.js';

export const NAME = '@t/unplugin';

/** What differs between bundlers: how the whole program is seen before the libraries' modules are written. */
export interface Adapter {
  readonly hooks: Omit<UnpluginOptions, 'name'>;
  /** `context` is the `this` of the bundler's transform hook. */
  plan(context: unknown): Promise<Plan> | Plan | undefined;
  /** The source map of a changed module, for a bundler that needs another than that of the change itself. */
  mapOf?(context: unknown, path: string, change: Rewritten): SourceMapCompact | undefined;
}

function adapterFor(framework: string, options: Options): Adapter {
  if (framework === 'esbuild') return forEsbuild(NAME, options);
  return framework === 'webpack' || framework === 'rspack'
    ? forWebpack(NAME, options)
    : forRollup(options, () => plugin.vite(options));
}

export const plugin: UnpluginInstance<Options | undefined, false> = createUnplugin((given, { framework }) => {
  const options = checkOptions(given);
  const adapter = adapterFor(framework, options);
  const packages = new Packages();
  return {
    name: NAME,
    enforce: 'pre',
    transform: {
      // Rollup knows this in place of `enforce`.
      ...{ order: 'pre' },
      filter: { id: BUILT_FILE },
      async handler(code, id) {
        const path = pathOf(id);
        const library = packages.libraryOf(path);
        const plan = library && isChangeable(library, path) && adapter.plan(this);
        if (!plan) return undefined;
        parseAhead(library, path);
        const change = changeOf(await plan, path, code);
        if (!change) return undefined;
        return { code: change.code, map: adapter.mapOf ? adapter.mapOf(this, path, change) : change.map() };
      },
    },
    ...adapter.hooks,
  };
});
