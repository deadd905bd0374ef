import { intlPart } from '@t/core/internal';
import { isRegionId } from './zone-lookup.js';

/** The present names of the zones that most hosts list under a former one, and those of UTC. */
const UNLISTED = `Africa/Asmara America/Argentina/Buenos_Aires America/Argentina/Catamarca America/Argentina/Cordoba
America/Argentina/Jujuy America/Argentina/Mendoza America/Atikokan America/Indiana/Indianapolis America/Kentucky/Louisville
America/Nuuk Asia/Ho_Chi_Minh Asia/Kathmandu Asia/Kolkata Asia/Yangon Atlantic/Faroe Europe/Kyiv Pacific/Chuuk
Pacific/Kanton Pacific/Pohnpei Etc/GMT Etc/UTC`;

let listed: string[] | undefined;

/** No host lists aliases such as `US/Eastern`, and a table of them would cost every program with zones a kilobyte. */
class ZoneIds extends Set<string> {
  override has(id: string): boolean {
    return super.has(id) || (typeof id === 'string' && !listed!.includes(id) && isRegionId(id));
  }
}

export const availableZoneIds = (): Set<string> =>
  new ZoneIds(
    (listed ??= [
      ...intlPart('supportedValuesOf')('timeZone'),
      ...UNLISTED.split(/\s/).filter(isRegionId),
      'GMT',
      'UTC',
    ].sort()),
  );
