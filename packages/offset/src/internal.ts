// For the @t packages above this one, not for applications. It follows semantic versioning, since they upgrade separately.
export * from './rules/moment.js';
export * from './rules/plain-values.js';
export * from './rules/zone-lookup.js';
export * from './rules/transitions.js';
export * from './rules/any-zone.js';
export * from './rules/zoned-arithmetic.js';
