// js-joda's statics and spellings for the values with an offset or a zone.
import {
  DateTimeException,
  Duration,
  IllegalArgumentException,
  type FormatterOrIndex,
  type Instant,
  type TimeSource,
} from '@t/core';
import { checkType, checkZone, typeNameOf } from '@t/core/internal';
import type { LocalDate, LocalDateTime, LocalTime } from '@t/local';
import * as offset from '@t/offset';
import { zonedValueOf } from '@t/offset/internal';
import { addStatics, classOfValues, orElse } from '../patching.js';
import { queryOf, type TemporalQuery } from '../protocols.js';
import { overriddenClock, type Clock } from '../zones/clock.js';
import { withKnownZones, zoneAsWritten, ZoneId } from '../zones/zone-id.js';
import { LocalDateTime as AnyDateTime, LocalTime as AnyTime } from './local.js';

class ZoneOffsetStatics extends offset.ZoneOffset {
  static readonly MAX_SECONDS: number = offset.ZoneOffset.MAX.getTotalSeconds();

  /**
   * js-joda's form of {@link ofTotalSeconds} for minutes ahead of UTC.
   *
   * @throws DateTimeException beyond ±18:00.
   */
  static ofTotalMinutes(minutes: number): ZoneOffset {
    return offset.ZoneOffset.ofTotalSeconds(Duration.ofMinutes(minutes).getSeconds());
  }

  // In js-joda these come from `ZoneId`.
  static get SYSTEM(): ZoneId {
    return ZoneId.SYSTEM;
  }

  /** The same as `ZoneId.systemDefault`, so usually a region and not an offset. */
  static systemDefault(): ZoneId {
    return ZoneId.systemDefault();
  }

  /** The same as `ZoneId.getAvailableZoneIds`, so it lists regions and not offsets. */
  static getAvailableZoneIds(): string[] {
    return ZoneId.getAvailableZoneIds();
  }

  /**
   * A fixed zone whose ID is the prefix `UTC`, `GMT` or `UT` and the offset. With an empty prefix it is the offset
   * itself.
   *
   * @throws IllegalArgumentException for another prefix.
   */
  static ofOffset(prefix: string, zoneOffset: ZoneOffset): ZoneId {
    return ZoneId.ofOffset(prefix, zoneOffset);
  }
}

export type ZoneOffset = offset.ZoneOffset;
export const ZoneOffset: typeof ZoneOffsetStatics = addStatics(ZoneOffsetStatics);

class OffsetTimeStatics extends offset.OffsetTime {
  static readonly FROM: TemporalQuery<OffsetTime> = queryOf(offset.OffsetTime.from);

  /**
   * The time on the clock and its offset in the host's zone, unless given a `ZoneId` or a `Clock`. It follows an
   * override of `ZoneId.systemDefault` or `Clock.systemDefaultZone`.
   */
  static override now(source: TimeSource | undefined = overriddenClock()): OffsetTime {
    return super.now(source);
  }

  /** js-joda's spelling of {@link of} with a time. */
  static ofTimeAndOffset(time: LocalTime, zoneOffset: ZoneOffset): OffsetTime {
    return OffsetTime.of(time, zoneOffset);
  }

  /** js-joda's spelling of {@link of} with numbers. */
  static ofNumbers(hour: number, minute: number, second: number, nano: number, zoneOffset: ZoneOffset): OffsetTime {
    return AnyTime.of(hour, minute, second, nano).atOffset(zoneOffset);
  }
}

export type OffsetTime = offset.OffsetTime;
export const OffsetTime: typeof OffsetTimeStatics = addStatics(OffsetTimeStatics);

type Numbers = [year: number, month: number, day: number, hour: number, minute: number, second: number, nano: number];

const dateTimeOf = (parts: unknown[]): LocalDateTime => AnyDateTime.of(...(parts.slice(0, 7) as Numbers));

class OffsetDateTimeStatics extends offset.OffsetDateTime {
  static readonly FROM: TemporalQuery<OffsetDateTime> = queryOf(offset.OffsetDateTime.from);

  /**
   * The present date and time in the host's zone, unless given a `ZoneId` or a `Clock`. It follows an override of
   * `ZoneId.systemDefault` or `Clock.systemDefaultZone`.
   */
  static override now(source: TimeSource | undefined = overriddenClock()): OffsetDateTime {
    return super.now(source);
  }

  /** js-joda's spelling of {@link of} with a date-time. */
  static ofDateTime(dateTime: LocalDateTime, zoneOffset: ZoneOffset): OffsetDateTime {
    return OffsetDateTime.of(dateTime, zoneOffset);
  }

  /** js-joda's spelling of {@link of} with a date and a time. */
  static ofDateAndTime(date: LocalDate, time: LocalTime, zoneOffset: ZoneOffset): OffsetDateTime {
    return OffsetDateTime.of(date, time, zoneOffset);
  }

  /** js-joda's spelling of {@link of} with numbers. */
  static ofNumbers(...parts: [...Numbers, offset: ZoneOffset]): OffsetDateTime {
    return dateTimeOf(parts).atOffset(parts[7]);
  }
}

export type OffsetDateTime = offset.OffsetDateTime;
export const OffsetDateTime: typeof OffsetDateTimeStatics = addStatics(OffsetDateTimeStatics);

class ZonedDateTimeStatics extends offset.ZonedDateTime {
  static readonly FROM: TemporalQuery<ZonedDateTime> = queryOf(offset.ZonedDateTime.from);

  /**
   * The present date and time in the host's zone, unless given a `ZoneId` or a `Clock`. It follows an override of
   * `ZoneId.systemDefault` or `Clock.systemDefaultZone`.
   */
  static override now(source?: ZoneId | Clock | null): ZonedDateTime {
    return super.now(source ?? overriddenClock());
  }

  /** js-joda's spelling of {@link of} with a date-time. */
  static of2(dateTime: LocalDateTime, zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.of(dateTime, zone);
  }

  /** js-joda's spelling of {@link of} with a date and a time. */
  static of3(date: LocalDate, time: LocalTime, zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.of(date, time, zone);
  }

  /** js-joda's spelling of {@link of} with numbers. */
  static of8(...parts: [...Numbers, zone: ZoneId]): ZonedDateTime {
    return dateTimeOf(parts).atZone(parts[7]);
  }

  /** js-joda's spelling of {@link ofInstant} with an instant. */
  static ofInstant2(instant: Instant, zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.ofInstant(instant, zone);
  }

  /** js-joda's spelling of {@link ofInstant} with a date-time and an offset. */
  static ofInstant3(dateTime: LocalDateTime, zoneOffset: ZoneOffset, zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.ofInstant(dateTime, zoneOffset, checkZone(zone));
  }

  /** Keeps the offset, whatever a region's rules say. */
  static ofLenient(dateTime: LocalDateTime, zoneOffset: ZoneOffset, zone: ZoneId): ZonedDateTime {
    const moment = checkType(dateTime, 'LocalDateTime').atOffset(zoneOffset).toPlain();
    if (typeNameOf(checkZone(zone)) === 'ZoneOffset' && !zone.equals(zoneOffset))
      throw new IllegalArgumentException(`The zone ${zone} is another offset than ${zoneOffset}`);
    return zonedValueOf(moment, zone);
  }

  /**
   * Takes the three as they are, also with a zone of your own.
   *
   * @throws DateTimeException unless the zone has that offset at that local time.
   */
  static override ofStrict(dateTime: LocalDateTime, zoneOffset: ZoneOffset, zone: ZoneId): ZonedDateTime {
    const value = ZonedDateTime.ofInstant3(dateTime, zoneOffset, zone);
    if (value.offset().equals(zoneOffset)) return value;
    throw new DateTimeException(`${dateTime}${zoneOffset} does not exist in ${zone}`);
  }

  /**
   * Reads `2007-12-03T10:15:30+01:00[Europe/Paris]`, or a formatter's text. The zone may be js-joda's `SYSTEM`.
   *
   * @throws DateTimeParseException for any other text.
   */
  static override parse(text: string, formatter?: FormatterOrIndex): ZonedDateTime {
    return orElse(
      () => super.parse(text, formatter),
      () => {
        const value = super.parse(withKnownZones(text), formatter);
        return value.withZoneSameInstant(zoneAsWritten(value.zone(), text));
      },
    );
  }
}

export type ZonedDateTime = offset.ZonedDateTime;
export const ZonedDateTime: typeof ZonedDateTimeStatics = classOfValues(ZonedDateTimeStatics, 'ZonedDateTime');

export type { ZoneOffsetStatics, OffsetTimeStatics, OffsetDateTimeStatics, ZonedDateTimeStatics };
