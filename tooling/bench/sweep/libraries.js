// Compiles the sweep's expressions against either library.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { bundle, loadBundle } from '../../size/bundle.js';

const LIBRARY = '../../oracle/library.js';

/** @param {typeof import('../../oracle/library.js')} library */
const scopeOf = ({ classes }) => ({
  ...classes,
  english: (/** @type {string} */ pattern) => classes.DateTimeFormatter.ofPattern(pattern, 'en-US'),
});

/** @type {Record<string, () => object | Promise<object>>} */
const LOADERS = {
  'Node.js': async () => scopeOf(await import(LIBRARY)),

  async bundled() {
    const folder = fileURLToPath(new URL('.', import.meta.url));
    return scopeOf(await loadBundle(await bundle(`export { classes } from '${LIBRARY}';`, folder)));
  },

  'js-joda'() {
    // The plug-ins must patch the same copy of the core as is used here.
    const require = createRequire(import.meta.url);
    const joda = require('@js-joda/core');
    require('@js-joda/timezone');
    require('@js-joda/locale_en-us');
    const { Locale } = require('@js-joda/locale');
    return {
      ...joda,
      english: (/** @type {string} */ pattern) => joda.DateTimeFormatter.ofPattern(pattern).withLocale(Locale.US),
    };
  },
};

/**
 * A copy that is not interned, as text from a file or a socket is not.
 * @param {string} text
 */
const flat = (text) => Buffer.from(text).toString();

/**
 * Returns a function that turns an expression into a function of `a`.
 * @param {string} name
 * @returns {Promise<(code: string) => (a?: unknown) => any>}
 */
export async function compilerFor(name) {
  const scope = { ...(await LOADERS[name]()), flat };
  const names = Object.keys(scope).filter((key) => key !== 'default');
  return (code) => {
    const used = names.filter((key) => code.includes(key));
    return compileFunction(`const { ${used} } = scope; return (a) => ${code};`, ['scope'])(scope);
  };
}
