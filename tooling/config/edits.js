// What the build's rewrites share.
import MagicString from 'magic-string';

/**
 * What a Rollup hook returns for code that `edit` has changed as a MagicString: the new code and its source map.
 * @param {string} code
 * @param {(text: MagicString) => unknown} edit
 */
export function edited(code, edit) {
  const text = new MagicString(code);
  edit(text);
  return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
}

/** The maps name the files of `src`, which a package holds, so they need no copy of them. */
export const SOURCE_MAPS = { sourcemap: true, sourcemapExcludeSources: true };
