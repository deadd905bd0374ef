import { plugin } from './plugin.js';

export type { Note, Options } from './options.js';

/** Drops the members of the `@t` classes that the program cannot reach. */
const t: typeof plugin.rspack = plugin.rspack;
export default t;
