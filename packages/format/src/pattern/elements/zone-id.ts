import { MAX_OFFSET_SECONDS, offsetSecondsRule } from '@t/core/internal';
import { fixedId, isRegionId } from '@t/offset/internal';
import { MAX_ID_LENGTH } from '../../names/zone-ids.js';
import { lacks, write, type Element, type Parsing } from '../element.js';
import { offset } from './offset.js';
import { parseApart } from './structure.js';

export const OFFSET_ID: Element = /* @__PURE__ */ offset('+HH:MM:ss', 'Z');
export const NO_ZONE = 'a zone: use a ZonedDateTime, or withZone';

/** Reads the longest zone ID at a position. */
export function parseId(context: Parsing, text: string, position: number): number {
  const ahead = text.substr(position, MAX_ID_LENGTH);
  const prefix = /^(UTC?|GMT(?!0)|(?=[+-]))/.exec(context.anyCase ? ahead.toUpperCase() : ahead)?.[0];
  if (prefix !== undefined) {
    const start = position + prefix.length;
    const [end, values] = /[+-]/.test(text[start]) ? parseApart(OFFSET_ID, context, text, start) : [-1];
    const seconds = (end < 0 ? 0 : values!.get(offsetSecondsRule)) as number;
    if ((end < 0 && !prefix) || Math.abs(seconds) > MAX_OFFSET_SECONDS) return ~position;
    context.found.zone = fixedId(prefix, seconds);
    return Math.max(start, end);
  }

  for (let id = /^[A-Za-z][\w/+-]*|/.exec(ahead)![0]; id; id = id.slice(0, -1)) {
    const zone = (context.anyCase?.spellZoneId(id) ?? [id]).find((spelt) => spelt === 'Z' || isRegionId(spelt));
    if (zone) {
      context.found.zone = zone;
      return position + id.length;
    }
  }
  return ~position;
}

/** `pick` gives the ID to print from the value's zone and offset. Any ID is read. */
export function zoneId(pick: (zone: string | undefined, offset: number | undefined) => string | undefined): Element {
  return {
    format(context) {
      const id = pick(context.zone, context.read(offsetSecondsRule) as number | undefined);
      return id ? write(context, id) : lacks(context, NO_ZONE, 'zone');
    },
    parse: parseId,
  };
}
