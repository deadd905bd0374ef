import { checkOptions, type Options } from './options.js';
import { NAME, plugin } from './plugin.js';

export type { Note, Options } from './options.js';

/** The part of Rsbuild's interface that is used, so that no program needs its types. */
export interface RsbuildPlugin {
  name: string;
  apply: 'build';
  setup(api: { modifyRspackConfig(change: (config: { plugins?: unknown[] }) => void): void }): void;
}

/** Drops the members of the `@t` classes that the program cannot reach. */
export default function t(options?: Options): RsbuildPlugin {
  checkOptions(options);
  return {
    name: NAME,
    apply: 'build',
    // Each environment has a compiler, and so a plug-in, of its own.
    setup: (api) => api.modifyRspackConfig((config) => void (config.plugins ??= []).push(plugin.rspack(options))),
  };
}
