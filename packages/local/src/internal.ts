// For the @t packages above this one, not for applications. It follows semantic versioning, since they upgrade separately.
export * from './arguments.js';
export * from './date-based.js';
export * from './date-time-based.js';
export * from './time-based.js';
