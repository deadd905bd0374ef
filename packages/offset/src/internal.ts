// For the @t packages above this one, not for applications. They upgrade separately, so a name that a release has
// taken from here stays as it is. Once only releases use it, it comes from `retired.ts`.
export { RegionRules } from './base/region-rules.js';
export { ZonedValue, zonedValueOf } from './base/zoned-value.js';
export { offsetAtInstant, resolveLocal, resolveStrict, validOffsets, zonedAt, type Zone } from './rules/any-zone.js';
export { instantOf } from './rules/moment.js';
export {
  checkOffsetDate,
  checkOffsetDateTime,
  checkOffsetTime,
  checkZoned,
  type Moment,
} from './rules/plain-values.js';
export { dayWithSameRules, startOfDay } from './rules/transitions.js';
export { ZONE_LINKS } from './rules/zone-links.js';
export { checkZoneId, fixedId, isFixedId, isRegionId, zoneOf } from './rules/zone-lookup.js';
export { displayNameOf, zoneNameAt, type ZoneNameStyle } from './rules/zone-names.js';
export { compareIds, isOffsetId } from './rules/zoned-arithmetic.js';
export { ZoneRegion } from './zone-id.js';
