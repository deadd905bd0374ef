// For the @t packages above this one, not for applications. It follows semantic versioning, since they upgrade separately.
export * from './moment.js';
export * from './plain.js';
export * from './zones/lookup.js';
export * from './zones/transitions.js';
export * from './zones/zone.js';
export * from './zones/zoned-arithmetic.js';
