export type * from './class-names.js';
export * from './exports.js';
export { use, type Exports } from './plug-ins/use.js';
