// For the @t packages above this one, not for applications. It follows semantic versioning, since they upgrade
// separately, and holds only the names that they use.
export { plainOffset } from './base/arguments.js';
export { DateBased } from './base/date-based.js';
export { DateTimeBased } from './base/date-time-based.js';
export { TimeBased } from './base/time-based.js';
