export { monthNames } from './names/table.js';
export type { ReadOptions } from './reader/options.js';
export type { InferredPattern } from './reader/patterns/infer-pattern.js';
export {
  createDateReader,
  inferOptions,
  inferPattern,
  readDate,
  readTemporal,
  tryReadDate,
} from './reader/table-reader.js';
