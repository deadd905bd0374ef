// Compiles the sweep's expressions against either library.
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';

/** @type {Record<string, () => object | Promise<object>>} */
const LOADERS = {
  async classes() {
    const { classes } = await import('../../oracle/library.js');
    return {
      ...classes,
      english: (/** @type {string} */ pattern) => classes.DateTimeFormatter.ofPattern(pattern, 'en-US'),
    };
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
