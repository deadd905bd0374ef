// Makes the text of each generated file.
import { monthTable } from './months.js';
import { moduleOf } from './packing.js';
import { cldr } from './sources.js';
import { ordinalTable, wordTable } from './words.js';
import { zoneTable } from './zones.js';

function weekTable() {
  const { firstDay, minDays } = cldr('cldr-core', 'supplemental/weekData.json').supplemental.weekData;
  const regions = (data, value) =>
    Object.keys(data)
      .filter((region) => /^[A-Z]{2}$/.test(region) && data[region] === value)
      .join(' ');
  return moduleOf([
    ...['fri', 'sat', 'sun'].map((day) => [
      `Regions whose weeks start on this day and not on Monday.`,
      `${day.toUpperCase()}_REGIONS`,
      regions(firstDay, day),
    ]),
    ['Regions whose first week needs four days and not one.', 'FOUR_DAY_REGIONS', regions(minDays, '4')],
  ]);
}

/** Each file's path within @t/format's source, and its text. */
export function generate() {
  return {
    'names/months.generated.ts': monthTable(),
    'names/zones.generated.ts': zoneTable(),
    'reader/words/table.generated.ts': wordTable(),
    'reader/words/ordinals.generated.ts': ordinalTable(),
    'pattern/weeks.generated.ts': weekTable(),
  };
}
