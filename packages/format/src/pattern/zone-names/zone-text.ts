import { epochDayRule, instantSecondsRule, MILLIS_PER_DAY, NANOS_PER_MILLI, nanoOfDayRule } from '@t/core/internal';
import type { PlainLocalDateTime } from '@t/core';
import { isFixedId, validOffsets, zoneOf, type ZoneNameStyle } from '@t/offset/internal';
import { printedName } from '../../names/printed-zone-name.js';
import { lacks, write, type Element, type Printing } from '../element.js';
import { NO_ZONE, parseId } from '../elements/zone-id.js';
import { isWhole } from '../elements/zone-text.js';
import { findersFor, type Finders, type NameFinder } from './finders.js';

/** A value without an instant has the name of its local time. Where that tells no season, the name has none. */
function localName(context: Printing, style: ZoneNameStyle, zone: string): string {
  const [date, time] = [epochDayRule, nanoOfDayRule].map((rule) => context.read(rule) as number | undefined);
  const isComplete = date !== undefined && time !== undefined;
  const offsets = isComplete ? validOffsets(zoneOf(zone), { date, time } as PlainLocalDateTime) : [];
  const localMillis = date === undefined ? Date.now() : date * MILLIS_PER_DAY + (time ?? 0) / NANOS_PER_MILLI;
  if (offsets.length === 1) return printedName(context, style, zone, Math.floor(localMillis) - offsets[0] * 1000);
  return printedName(context, style.startsWith('long') ? 'longGeneric' : 'shortGeneric', zone, localMillis);
}

/** A zone's name. It reads those of Intl, of the table and of the JDK. */
export function zoneText(style: ZoneNameStyle, preferred: readonly string[] = []): Element {
  let finders: Finders | undefined;
  return {
    format(context) {
      const { zone } = context;
      if (!zone) return lacks(context, NO_ZONE, 'zone');
      const seconds = context.read(instantSecondsRule);
      if (seconds === undefined) return write(context, localName(context, style, zone));
      return write(context, printedName(context, style, zone, Number(seconds) * 1000));
    },
    parse(context, text, position) {
      const { found } = context;
      let end = parseId(context, text, position);
      // A name wins over a region's ID of its own length, such as CET.
      let toBeat = end < 0 || isFixedId(found.zone!) ? end : end - 1;
      const consider = (find: NameFinder): void => {
        const name = find(context, text, position);
        if (!name || name.end <= toBeat) return;
        end = toBeat = name.end;
        found.zone = name.zone;
        found.zoneName = name.zoneName;
      };
      finders ??= findersFor(style, preferred);
      finders.quick.forEach(consider);
      for (const find of finders.slow) if (!isWhole(text, end)) consider(find);
      return end;
    },
  };
}
