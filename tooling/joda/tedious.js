// Prints the bytes that tedious makes of date and time parameters. With --alias, @js-joda/core resolves to @t/joda.
import Module, { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
if (process.argv.includes('--alias')) {
  const alias = require.resolve('@t/joda');
  /** @type {Record<string, any>} Node.js 20 has no public hook for `require`. */
  const loader = Module;
  const resolve = loader._resolveFilename;
  /** @type {(request: string, ...rest: unknown[]) => string} */
  loader._resolveFilename = (request, ...rest) =>
    request === '@js-joda/core' ? alias : resolve.call(Module, request, ...rest);
}

/** @type {Record<string, any>} The encoders are not part of its public types. */
const TYPES = { ...require('tedious').TYPES };
/**
 * @param {string} from
 * @param {string} to
 */
const spread = (from, to) =>
  Array.from(
    { length: 200 },
    (_, i) => new Date(Date.parse(from) + Math.floor(((Date.parse(to) - Date.parse(from)) * i) / 199)),
  );
const wide = spread('0001-01-02T00:00:00Z', '9999-12-30T23:59:59.999Z');
const dates = {
  Date: wide,
  DateTime2: wide,
  DateTimeOffset: wide,
  Time: wide,
  DateTime: spread('1753-01-02T00:00:00Z', '9999-12-30T23:59:59.999Z'),
  SmallDateTime: spread('1900-01-02T00:00:00Z', '2079-06-05T00:00:00Z'),
};

const bytes = Object.entries(dates).flatMap(([type, values]) =>
  values.flatMap((value) =>
    [true, false].map((useUTC) =>
      Buffer.concat([...TYPES[type].generateParameterData({ value, scale: 7 }, { useUTC })]).toString('hex'),
    ),
  ),
);
/** @param {RegExp} pattern */
const isLoaded = (pattern) => Object.keys(require.cache).some((path) => pattern.test(path));
console.log(
  JSON.stringify({
    bytes,
    loaded: [isLoaded(/js-joda.core/) && 'js-joda', isLoaded(/packages.joda/) && '@t/joda'].filter(Boolean),
  }),
);
