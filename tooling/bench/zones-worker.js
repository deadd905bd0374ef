// Prints the most heap that stays in use while instants spread over every zone and eight centuries are looked up.
import { getAvailableZoneIds, getOffset } from '@t/offset/fns/zone-id';

const zones = [...getAvailableZoneIds()];
const peaks = {};
let peak = 0;
for (let i = 1, state = 4; i <= 1e7; i++) {
  state = (state * 48_271) % 2_147_483_647;
  getOffset(zones[i % zones.length], { epochDay: (state % 292_194) - 98_615, nanoOfDay: 0 });
  if (i % 50_000) continue;
  globalThis.gc();
  peak = Math.max(peak, process.memoryUsage().heapUsed);
  if (i === 1e6 || i === 1e7) peaks[i] = peak;
}
console.log(JSON.stringify(peaks));
