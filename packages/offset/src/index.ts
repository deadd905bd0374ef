import type { ZoneId } from './zone-id.js';
import type { ZoneOffset } from './zone-offset.js';
import type { ZonedDateTime } from './zoned-date-time.js';

export type { PlainZoneOffset } from '@t/core';
export { setDateTimeFormat, type DateTimeFormatConstructor } from '@t/core/internal';
export { Clock } from './clock.js';
export { InstantSource } from './instant-source.js';
export { OffsetDate } from './offset-date.js';
export { OffsetTime } from './offset-time.js';
export { ZoneId } from './zone-id.js';
export { ZoneOffset } from './zone-offset.js';
export { ZoneOffsetTransition } from './zone-offset-transition.js';
export { ZoneRules } from './zone-rules.js';
export { ZonedDateTime } from './zoned-date-time.js';
export { OffsetDateTime, type ZoneResolver } from './offset-date-time.js';
export type {
  PlainOffsetDate,
  PlainOffsetDateTime,
  PlainOffsetTime,
  PlainZonedDateTime,
} from './rules/plain-values.js';

declare module '@t/core' {
  interface KnownTypes {
    ZoneId: ZoneId;
    ZoneOffset: ZoneOffset;
    ZonedDateTime: ZonedDateTime;
  }
}
