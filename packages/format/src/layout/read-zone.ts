// The offset and the zone of a layout's text. They stand apart, so that reading a local value ships no zone rules.
import type { PlainZoneOffset } from '@t/core';
import { instantAt, reject } from '@t/core/internal';
import type { PlainZonedDateTime } from '@t/offset';
import * as ZoneOffset from '@t/offset/fns/zone-offset';
import { resolveLocal, zonedAt, zoneOf } from '@t/offset/internal';
import { knownZoneId, MAX_ID_LENGTH } from '../names/zone-ids.js';
import { timeIn } from './read-time.js';
import type { Reading } from './read.js';

export const offsetIn = ({ offset }: Reading): PlainZoneOffset => ZoneOffset.of(offset!);

/** The longest ID that the host knows. */
export function trimZone(text: string): string {
  for (let id = text.slice(0, MAX_ID_LENGTH); id; id = id.slice(0, -1)) if (knownZoneId(id)) return id;
  return reject('a zone ID');
}

/** As in a pattern, an offset decides the instant, and without one the zone resolves a gap or an overlap. */
export function zonedIn(reading: Reading): PlainZonedDateTime {
  const dateTime = { date: reading.date!, time: timeIn(reading) };
  const zone = zoneOf(reading.zone ?? reading.offset!);
  return reading.offset ? zonedAt(zone, instantAt(dateTime, offsetIn(reading))) : resolveLocal(zone, dateTime);
}
