/**
 * Conversions to and from `Date`, the standard `Temporal` types and RFC 3339. A bundler keeps only those that are called.
 *
 * @module
 */
export { fromDate, toDate, toRfc3339 } from './interop/date.js';
export { fromTemporal } from './interop/from-temporal.js';
export { toTemporal } from './interop/to-temporal.js';
