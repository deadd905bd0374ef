import type { FormatterOrIndex, Instant, TemporalAccessor } from '@t/core';
import { checkSource, checkType, checkZone, parseBy, parseOrAdvise, tryParsing } from '@t/core/internal';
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
  /**
   * From the plain value of the functions, which is `{ dateTime, offset, zone }`. It is checked, so it may come from
   * JSON or `structuredClone`. The stored offset is kept, even if the zone's rules have changed since.
   */
  static fromPlain(plain: PlainZonedDateTime): ZonedDateTime {
    return zonedValueOf(checkZoned(plain), ZoneId.of(plain.zone));
  }

  /**
   * The present date and time in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads
   * `Date.now`, so it obeys fake timers.
   */
  static now(source: ZoneId | Clock = ZoneId.systemDefault()): ZonedDateTime {
    return zonedValueOf(checkSource(source)._now(), (source as Clock).getZone?.() ?? source);
  }

  /**
   * The moment at which a zone's clocks show a date and time. A time that the zone skips moves later by the length of
   * the gap, and one that it repeats is the earlier of the two.
   *
   * @example
   * const repeated = LocalDateTime.parse('2024-10-27T02:30');
   * ZonedDateTime.of(repeated, ZoneId.of('Europe/Paris')).toString(); // '2024-10-27T02:30+02:00[Europe/Paris]'
   */
  static of(dateTime: LocalDateTime, zone: ZoneId): ZonedDateTime;
  /**
   * The moment at which a zone's clocks show a date and time. A time that the zone skips moves later by the length of
   * the gap, and one that it repeats is the earlier of the two.
   */
  static of(date: LocalDate, time: LocalTime, zone: ZoneId): ZonedDateTime;
  /**
   * From its parts. The month is 1 to 12, and the day must exist in it. The hour is 0 to 23, and there are no leap
   * seconds. A time that the zone skips moves later by the length of the gap, and one that it repeats is the earlier of
   * the two.
   *
   * @throws DateTimeException if a part is out of range, such as 30 February.
   */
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

  /**
   * As `of`, but for a time that happens twice it takes the preferred offset if that is one of the two. A time that the
   * zone skips moves later.
   */
  static ofLocal(dateTime: LocalDateTime, zone: ZoneId, preferredOffset?: ZoneOffset | null): ZonedDateTime {
    checkType(dateTime, 'LocalDateTime');
    return preferredOffset == null
      ? dateTime.atZone(zone)
      : dateTime.atOffset(preferredOffset).atZoneSimilarLocal(zone);
  }

  /**
   * An instant with the date and time that a zone's clocks show then. No gap or overlap can arise.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  static ofInstant(instant: Instant, zone: ZoneId): ZonedDateTime;
  /**
   * The moment that a local date-time and an offset fix, as the clocks of a zone show it. The zone may have another
   * offset.
   */
  static ofInstant(dateTime: LocalDateTime, offset: ZoneOffset, zone: ZoneId): ZonedDateTime;
  static ofInstant(first: Instant | LocalDateTime, second: ZoneId, zone?: ZoneId): ZonedDateTime {
    return zone === undefined
      ? checkType(first, 'Instant').atZone(second)
      : checkType(first, 'LocalDateTime')
          .toInstant(second as ZoneOffset)
          .atZone(zone);
  }

  /**
   * Takes the three as they are, and adjusts nothing.
   *
   * @throws DateTimeException unless the zone has that offset at that local time.
   */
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

  /**
   * Takes a date, a time and a zone or an offset from any value that has them, and leaves out the rest. It also serves
   * as a query.
   *
   * @throws DateTimeException if the value lacks one.
   */
  static from(temporal: TemporalAccessor): ZonedDateTime {
    return temporal?.constructor === ZonedValue ? (temporal as ZonedValue) : zonedFrom(temporal, ZoneId.from(temporal));
  }

  /**
   * Reads ISO 8601 text such as `2007-12-03T10:15:30+01:00[Europe/Paris]`. The zone is optional. The offset fixes the
   * moment, even where the zone has another. A formatter reads other forms.
   *
   * @throws DateTimeParseException for any other text, or a value that does not exist.
   * @example
   * ZonedDateTime.parse('2024-07-01T12:00Z[Europe/Paris]').toString(); // '2024-07-01T14:00+02:00[Europe/Paris]'
   */
  static parse(text: string, formatter?: FormatterOrIndex): ZonedDateTime {
    if (formatter !== undefined) return parseBy(formatter, text, ZonedDateTime.from, ZonedDateTime.parse);
    const plain = parseOrAdvise(text, fns.parse);
    return zonedValueOf(plain, ZoneId.of(plain.zone));
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): ZonedDateTime | undefined {
    return tryParsing(ZonedDateTime.parse, text!, formatter);
  }
}
