import { Instant, type PlainInstant } from '@t/core';
import { checkType } from '@t/core/internal';
import { LocalDate, LocalDateTime } from '@t/local';
import * as fns from './fns/host-zone.js';

const plainInstant = (instant: Instant): PlainInstant => checkType(instant, 'Instant').toPlain();

/** Between instants and the host's local time. The rules come from `Date`, so this needs neither Intl nor a `ZoneId`. */
export const HostZone = {
  /** In seconds ahead of UTC. `ZoneOffset.ofTotalSeconds` takes them. */
  getOffsetSeconds: (instant: Instant): number => fns.getOffset(plainInstant(instant)),
  toLocalDateTime: (instant: Instant): LocalDateTime =>
    LocalDateTime.fromPlain(fns.toLocalDateTime(plainInstant(instant))),
  toLocalDate: (instant: Instant): LocalDate => LocalDate.fromPlain(fns.toLocalDate(plainInstant(instant))),
  /** As in the JDK, a time in a gap moves forward by the gap's length, and one in an overlap is the earlier of the two. */
  toInstant: (dateTime: LocalDateTime): Instant =>
    Instant.fromPlain(fns.toInstant(checkType(dateTime, 'LocalDateTime').toPlain())),
  /** The first moment of a date, which is after midnight where the clocks skip it. */
  atStartOfDay: (date: LocalDate): Instant =>
    Instant.fromPlain(fns.atStartOfDay(checkType(date, 'LocalDate').toPlain())),
};
