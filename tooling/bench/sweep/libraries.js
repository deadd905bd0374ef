// Compiles the sweep's expressions against either library.
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';

const LOADERS = {
  async classes() {
    const { classes } = await import('../../oracle/library.js');
    return { ...classes, english: (pattern) => classes.DateTimeFormatter.ofPattern(pattern, 'en-US') };
  },

  'js-joda'() {
    // The plug-ins must patch the same copy of the core as is used here.
    const require = createRequire(import.meta.url);
    const joda = require('@js-joda/core');
    require('@js-joda/timezone');
    require('@js-joda/locale_en-us');
    const { Locale } = require('@js-joda/locale');
    return { ...joda, english: (pattern) => joda.DateTimeFormatter.ofPattern(pattern).withLocale(Locale.US) };
  },
};

/** A copy that is not interned, as text from a file or a socket is not. */
const flat = (text) => Buffer.from(text).toString();

/** Returns a function that turns an expression into a function of `a`. */
export async function compilerFor(name) {
  const scope = { ...(await LOADERS[name]()), flat };
  const names = Object.keys(scope).filter((key) => key !== 'default');
  return (code) => {
    const used = names.filter((key) => code.includes(key));
    return compileFunction(`const { ${used} } = scope; return (a) => ${code};`, ['scope'])(scope);
  };
}
