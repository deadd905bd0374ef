// Makes the text of each generated file.
import { hijrahTable } from './hijrah.js';
import { monthTable } from './months.js';
import { ordinalDayTable } from './ordinal-days.js';
import { moduleOf } from './packing.js';
import { quarterTable } from './quarters.js';
import { cldr } from './sources.js';
import { orderedLanguages, ordinalTable, wordTable } from './words.js';
import { zoneTable } from './zones.js';

const { firstDay, minDays, weekendStart, weekendEnd } = cldr('cldr-core', 'supplemental/weekData.json').supplemental
  .weekData;

function weekRows() {
  /**
   * @param {Record<string, string>} data
   * @param {string} value
   */
  const regions = (data, value) =>
    Object.keys(data)
      .filter((region) => /^[A-Z]{2}$/.test(region) && data[region] === value)
      .join(' ');
  return [
    ...['fri', 'sat', 'sun'].map((day) => [
      `Regions whose weeks start on this day and not on Monday.`,
      `${day.toUpperCase()}_REGIONS`,
      regions(firstDay, day),
    ]),
    ['Regions whose first week needs four days and not one.', 'FOUR_DAY_REGIONS', regions(minDays, '4')],
  ];
}

function weekendRow() {
  /**
   * @param {Record<string, string>} days
   * @param {string} region
   */
  const dayOf = (days, region) =>
    ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'].indexOf(days[region] ?? days['001']) + 1;
  const regions = [...new Set([...Object.keys(weekendStart), ...Object.keys(weekendEnd)])].filter(
    (region) => region !== '001',
  );
  return [
    'Each region whose weekend is not Saturday and Sunday, with its first and last day, from 1 for Monday.',
    'WEEKENDS',
    regions
      .sort()
      .map((region) => region + dayOf(weekendStart, region) + dayOf(weekendEnd, region))
      .join(' '),
  ];
}

/** Each file's path within `packages/`, and its text. */
export function generate() {
  const languages = orderedLanguages();
  return {
    'format/src/names/months.generated.ts': monthTable(languages),
    'format/src/names/ordinal-days.generated.ts': ordinalDayTable(),
    'format/src/names/quarters.generated.ts': quarterTable(),
    'format/src/names/zones.generated.ts': zoneTable(),
    'format/src/reader/words/table.generated.ts': wordTable(languages),
    'format/src/reader/words/ordinals.generated.ts': ordinalTable(),
    'format/src/pattern/weeks.generated.ts': moduleOf(weekRows()),
    'extra/src/rules/weeks.generated.ts': moduleOf([...weekRows(), weekendRow()]),
    'chrono/src/rules/hijrah-months.generated.ts': hijrahTable(),
  };
}
