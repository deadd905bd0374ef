import type { Formatter, Instant, TemporalAccessor } from '@t/core';
import { checkSource, checkType, checkZone, parseBy, tryParsing } from '@t/core/internal';
import type { LocalDate, LocalDateTime, LocalTime, Month } from '@t/local';
import { plainOffset } from '@t/local/internal';
import { zonedFrom, ZonedValue, zonedValueOf } from './base/zoned-value.js';
import type { Clock } from './clock.js';
import * as fns from './fns/zoned-date-time.js';
import { dateTimeOf } from './offset-date-time.js';
import { resolveStrict } from './rules/any-zone.js';
import { checkZoned, type PlainZonedDateTime } from './rules/plain-values.js';
import { zoneOf } from './rules/zone-lookup.js';
import { ZoneId } from './zone-id.js';
import type { ZoneOffset } from './zone-offset.js';

/**
 * A date and time in a zone. Days and longer units move the local time; hours and shorter ones move the instant.
 * A local time in a gap moves later by the gap's length, and in an overlap keeps its offset if it can.
 *
 * @example
 * ZonedDateTime.parse('2024-03-30T12:00+01:00[Europe/Paris]').plusDays(1).toString(); // '2024-03-31T12:00+02:00[Europe/Paris]'
 */
export class ZonedDateTime extends ZonedValue {
  /** Keeps the stored offset, also if the zone's rules have changed since. */
  static fromPlain(plain: PlainZonedDateTime): ZonedDateTime {
    return zonedValueOf(checkZoned(plain), ZoneId.of(plain.zone));
  }

  /** In the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source: ZoneId | Clock = ZoneId.systemDefault()): ZonedDateTime {
    return zonedValueOf(checkSource(source)._now(), (source as Clock).getZone?.() ?? source);
  }

  static of(dateTime: LocalDateTime, zone: ZoneId): ZonedDateTime;
  static of(date: LocalDate, time: LocalTime, zone: ZoneId): ZonedDateTime;
  static of(
    year: number,
    month: Month | number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    nano: number,
    zone: ZoneId,
  ): ZonedDateTime;
  static of(...parts: unknown[]): ZonedDateTime {
    return dateTimeOf(parts.slice(0, -1)).atZone(parts.at(-1) as ZoneId);
  }

  static ofLocal(dateTime: LocalDateTime, zone: ZoneId, preferredOffset?: ZoneOffset | null): ZonedDateTime {
    checkType(dateTime, 'LocalDateTime');
    return preferredOffset == null
      ? dateTime.atZone(zone)
      : dateTime.atOffset(preferredOffset).atZoneSimilarLocal(zone);
  }

  static ofInstant(instant: Instant, zone: ZoneId): ZonedDateTime;
  static ofInstant(dateTime: LocalDateTime, offset: ZoneOffset, zone: ZoneId): ZonedDateTime;
  static ofInstant(first: Instant | LocalDateTime, second: ZoneId, zone?: ZoneId): ZonedDateTime {
    return zone === undefined
      ? checkType(first, 'Instant').atZone(second)
      : checkType(first, 'LocalDateTime')
          .toInstant(second as ZoneOffset)
          .atZone(zone);
  }

  /** @throws DateTimeException unless the zone has that offset at that local time. */
  static ofStrict(dateTime: LocalDateTime, offset: ZoneOffset, zone: ZoneId): ZonedDateTime {
    return zonedValueOf(
      resolveStrict(
        zoneOf(checkZone(zone).getId()),
        checkType(dateTime, 'LocalDateTime')._dateTime,
        plainOffset(offset),
      ),
      zone,
    );
  }

  static from(temporal: TemporalAccessor): ZonedDateTime {
    return zonedFrom(temporal, ZoneId.from(temporal));
  }

  /** As in the JDK, the offset in the text fixes the instant even where the zone has another. */
  static parse(text: string, formatter?: Formatter): ZonedDateTime {
    return formatter === undefined
      ? ZonedDateTime.fromPlain(fns.parse(text))
      : parseBy(formatter, text, ZonedDateTime.from);
  }

  /** As `parse`, but undefined for a text that does not parse. */
  static tryParse(text: string, formatter?: Formatter): ZonedDateTime | undefined {
    return tryParsing(ZonedDateTime.parse, text, formatter);
  }
}
