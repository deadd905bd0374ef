// For the @t packages above this one, not for applications. They upgrade separately, so a name that a release has
// taken from here stays as it is. Once only releases use it, it comes from `retired.ts`.
export { plainOffset } from './base/arguments.js';
export { DateBased } from './base/date-based.js';
export { DateTimeBased } from './base/date-time-based.js';
export { TimeBased } from './base/time-based.js';
