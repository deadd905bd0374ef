import { checkString, intlCache, printOffset } from '@t/core/internal';
import * as ZoneOffset from '../fns/zone-offset.js';
import { formatFor, regionZone } from './intl-offsets.js';
import type { Zone } from './any-zone.js';

/** More than the tz data has names. */
const MAX_ZONES = 1000;

const FIXED_ID = /^(?:(UTC?|GMT)([+-].*)?|(?=Z$|[+-]).*)$/;
const cached = /* @__PURE__ */ intlCache<Zone>(MAX_ZONES);

export const isFixedId = (id: string): boolean => FIXED_ID.test(id);

function fixedZoneOf(id: string): Zone {
  const [, prefix = '', text = 'Z'] = FIXED_ID.exec(id)!;
  const offset = ZoneOffset.of(prefix ? text : id);
  return { id: prefix + (prefix && !offset ? '' : printOffset(offset)), isFixed: true, offsetAt: () => offset };
}

const makeZone = (id: string): Zone => (isFixedId(id) ? fixedZoneOf(id) : regionZone(id));

export const zoneOf = (id: string): Zone => cached(checkString(id), makeZone);

const checkedIds = /* @__PURE__ */ intlCache<string>(MAX_ZONES);

/** The ID of `zoneOf`, for code that needs no offsets. */
export const checkZoneId = (id: string): string =>
  checkedIds(id, () => (isFixedId(id) ? fixedZoneOf(id).id : formatFor(id) && id));
