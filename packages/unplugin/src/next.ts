import { createRequire } from 'node:module';
import type { NextConfig } from './next/config.js';
import { withTurbopack } from './next/turbopack.js';
import { checkOptions, type Options } from './options.js';
import { plugin } from './plugin.js';

export type { Note, Options } from './options.js';

/** Turbopack loads a loader by `require`. */
const LOADER = '../cjs/next/loader.js';

function withWebpack(config: NextConfig, options: Options): NextConfig {
  return {
    ...config,
    webpack(given, context) {
      const settings = config.webpack?.(given, context) ?? given;
      if (!context.dev && !context.isServer) settings.plugins.push(plugin.webpack(options));
      return settings;
    },
  };
}

function extended(config: unknown, options: Options): unknown {
  if (typeof config === 'function') return (...given: unknown[]) => extended(config(...given), options);
  if (config instanceof Promise) return config.then((settled) => extended(settled, options));
  const loader = createRequire(import.meta.url).resolve(LOADER);
  return withTurbopack(withWebpack(config as NextConfig, options), options, loader);
}

/**
 * Drops the members of the `@t` classes that the browser's code cannot reach, with Turbopack and with webpack. It takes
 * Next.js's configuration as an object, a function or a promise, and returns it in the same form.
 */
export default function withT<Config extends object>(nextConfig: Config = {} as Config, options?: Options): Config {
  return extended(nextConfig, checkOptions(options)) as Config;
}
