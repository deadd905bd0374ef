import { Instant, type PlainInstant } from '@t/core';
import { checkType } from '@t/core/internal';
import { LocalDate, LocalDateTime } from '@t/local';
import * as fns from './fns/host-zone.js';

const plainInstant = (instant: Instant): PlainInstant => checkType(instant, 'Instant').toPlain();

/** Between instants and the host's local time. The rules come from `Date`, so this needs neither Intl nor a `ZoneId`. */
export const HostZone = {
  /** In seconds ahead of UTC. `ZoneOffset.ofTotalSeconds` takes them. */
  getOffsetSeconds: (instant: Instant): number => fns.getOffset(plainInstant(instant)),
  /** The date and time that the host's clocks show at an instant, daylight saving included. */
  toLocalDateTime: (instant: Instant): LocalDateTime =>
    LocalDateTime.fromPlain(fns.toLocalDateTime(plainInstant(instant))),
  /** The date in the host's zone at an instant, which may differ from the date in UTC. */
  toLocalDate: (instant: Instant): LocalDate => LocalDate.fromPlain(fns.toLocalDate(plainInstant(instant))),
  /**
   * The moment at which the host's clocks show a date and time. A time that they skip moves later by the length of the
   * gap, and one that they repeat is the earlier of the two.
   */
  toInstant: (dateTime: LocalDateTime): Instant =>
    Instant.fromPlain(fns.toInstant(checkType(dateTime, 'LocalDateTime').toPlain())),
  /** The first moment of a date, which is after midnight where the clocks skip it. */
  atStartOfDay: (date: LocalDate): Instant =>
    Instant.fromPlain(fns.atStartOfDay(checkType(date, 'LocalDate').toPlain())),
};
