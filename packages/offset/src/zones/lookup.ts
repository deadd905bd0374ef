import { checkString, DateTimeException, intlCache, printOffset, quote } from '@t/core/internal';
import * as ZoneOffset from '../fns/zone-offset.js';
import { regionZone } from './region.js';
import { fixedZone, type Zone } from './zone.js';

/** More than the tz data has names. */
const MAX_ZONES = 1000;
const cached = /* @__PURE__ */ intlCache<Zone>(MAX_ZONES);

function makeZone(id: string): Zone {
  const [isFixed, prefix = '', text = 'Z'] = /^(?:(UTC?|GMT)([+-].*)?|(?=Z$|[+-]).*)$/.exec(id) ?? [];
  if (isFixed) {
    const offset = ZoneOffset.of(prefix ? text : id);
    return fixedZone(offset, prefix + (prefix && !offset ? '' : printOffset(offset)));
  }
  if (!/^[A-Za-z][\w~/.+-]+$/.test(id))
    throw new DateTimeException(`Expected a zone ID such as Europe/Paris, got ${quote(id)}`);
  return regionZone(id);
}

export const zoneOf = (id: string): Zone => cached(checkString(id), makeZone);
