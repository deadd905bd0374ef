// Prints the most heap that stays in use while instants spread over every zone and eight centuries are looked up.
import * as Instant from '@t/core/fns/instant';
import { getAvailableZoneIds, getOffset } from '@t/offset/fns/zone-id';
import { collectGarbage } from './collect-garbage.js';

const zones = [...getAvailableZoneIds()];
/** @type {Record<number, number>} */
const peaks = {};
let peak = 0;
for (let i = 1, state = 4; i <= 1e7; i++) {
  state = (state * 48_271) % 2_147_483_647;
  getOffset(zones[i % zones.length], Instant.ofEpochSecond(((state % 292_194) - 98_615) * 86_400));
  if (i % 50_000) continue;
  collectGarbage();
  peak = Math.max(peak, process.memoryUsage().heapUsed);
  if (i === 1e6 || i === 1e7) peaks[i] = peak;
}
console.log(JSON.stringify(peaks));
