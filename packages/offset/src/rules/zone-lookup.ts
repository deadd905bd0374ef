import { checkString, intlCache, printOffset } from '@t/core/internal';
import * as ZoneOffset from '../fns/zone-offset.js';
import { findFormat, MAX_ZONES, refuseId, regionZone } from './intl-offsets.js';
import type { Zone } from './any-zone.js';

const FIXED_ID = /^(?:(UTC?|GMT)([+-].*)?|(?=Z$|[+-]).*)$/;
const cached = /* @__PURE__ */ intlCache<Zone>(MAX_ZONES);

export const isFixedId = (id: string): boolean => FIXED_ID.test(id);

/** The ID of an offset after `UTC`, `GMT`, `UT` or no prefix. */
export const fixedId = (prefix: string, offset: number): string =>
  prefix && !offset ? prefix : prefix + printOffset(offset);

const fixedZoneOf = (id: string): Zone => {
  const [, prefix = '', text = 'Z'] = FIXED_ID.exec(id)!;
  const offset = ZoneOffset.of(prefix ? text : id);
  return { id: fixedId(prefix, offset), isFixed: true, offsetAt: () => offset };
};

const makeZone = (id: string): Zone => (isFixedId(id) ? fixedZoneOf(id) : regionZone(id));

export const zoneOf = (id: string): Zone => cached(checkString(id), makeZone);

const regionIds = /* @__PURE__ */ intlCache<boolean>(MAX_ZONES);

export const isRegionId = (id: string): boolean => regionIds(id, () => !!findFormat(id));

/** The ID of `zoneOf`, for code that needs no offsets. */
export const checkZoneId = (id: string): string => {
  if (isFixedId(id)) return fixedZoneOf(id).id;
  return isRegionId(id) ? id : refuseId(id);
};
