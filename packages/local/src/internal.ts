// For the @t packages above this one, not for applications. It follows semantic versioning, since they upgrade separately.
export * from './base/arguments.js';
export * from './base/date-based.js';
export * from './base/date-time-based.js';
export * from './base/time-based.js';
