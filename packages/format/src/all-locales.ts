export { monthNames } from './names/table.js';
export type { ReadOptions } from './reader/options.js';
export { inferOptions, readDate, readTemporal, tryReadDate } from './reader/table-reader.js';
