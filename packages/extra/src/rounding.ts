import { Duration, Instant, type AmountParts, type Temporal } from '@t/core';
import {
  asDate,
  checkType,
  epochDayRule,
  getField,
  hasField,
  nanoOfDayRule,
  typeNameOf,
  writeField,
} from '@t/core/internal';
import type { DateAdjuster, DayOfWeek } from '@t/local';
import type { PlainZonedDateTime, ZonedDateTime } from '@t/offset';
import { instantOf } from '@t/offset/internal';
import * as fns from './fns/rounding.js';
import { roundNanos } from './rules/round.js';

/** Changes the time of any temporal that has one. */
export interface TimeAdjuster {
  /** Changes the time of any value that has one. It is usually called as `temporal.with(adjuster)`. */
  adjustInto<T extends Temporal>(temporal: T): T;
}

const isZoned = (temporal: Temporal): temporal is ZonedDateTime => typeNameOf(temporal) === 'ZonedDateTime';

/** Moving along the time line keeps the value's class and zone. */
const moveTo = <T extends ZonedDateTime>(zoned: T, target: PlainZonedDateTime): T =>
  zoned.plus(Duration.between(zoned.toInstant(), Instant.fromPlain(instantOf(target))));

function toStep(step: Duration | AmountParts, mode: fns.RoundingMode): TimeAdjuster {
  const plain = Duration.from(step).toPlain();
  // A wrong step is an error here, and not only when it is used.
  roundNanos(0, plain);
  return {
    adjustInto(temporal) {
      if (isZoned(temporal)) return moveTo(temporal, fns.roundZonedDateTime(temporal.toPlain(), plain, mode));
      const time = temporal instanceof Instant ? temporal.nanoOfDay : getField(temporal, nanoOfDayRule);
      return temporal.plus(Duration.ofNanos(roundNanos(time, plain, mode) - time));
    },
  };
}

function startOf(period: fns.CalendarPeriod, firstDay?: DayOfWeek): DateAdjuster {
  const plainDay = firstDay === undefined ? firstDay : checkType(firstDay, 'DayOfWeek').toPlain();
  // A wrong period is an error here, and not only when it is used.
  fns.startOfLocalDate(asDate(0), period);
  return {
    adjustInto(temporal) {
      if (isZoned(temporal)) return moveTo(temporal, fns.startOfZonedDateTime(temporal.toPlain(), period, plainDay));
      const date = fns.startOfLocalDate(asDate(getField(temporal, epochDayRule)), period, plainDay);
      const moved = writeField(temporal, epochDayRule, date);
      return hasField(moved, nanoOfDayRule) ? writeField(moved, nanoOfDayRule, 0) : moved;
    },
  };
}

/**
 * Adjusters that round an instant or any value with a time. The step must divide 24 hours, and is counted from midnight.
 * A zoned value is rounded on its clock, and for a step of one day by that day's real length.
 *
 * @example
 * LocalTime.of(14, 8).with(Rounding.nearest(Duration.ofMinutes(15))).toString(); // '14:15'
 * LocalDate.of(2024, 5, 17).with(Rounding.startOf('quarter')).toString(); // '2024-04-01'
 */
export const Rounding = {
  /** To the nearest step, with a half going up. The step must divide 24 hours. */
  nearest: (step: Duration | AmountParts): TimeAdjuster => toStep(step, 'nearest'),
  /** To the step at or before the value, so towards the past. The step must divide 24 hours. */
  down: (step: Duration | AmountParts): TimeAdjuster => toStep(step, 'down'),
  /**
   * To the step at or after the value, which may be on the next day. The step must divide 24 hours.
   *
   * @example
   * LocalDateTime.parse('2024-03-01T23:01').with(Rounding.up(Duration.ofHours(1))).toString(); // '2024-03-02T00:00'
   */
  up: (step: Duration | AmountParts): TimeAdjuster => toStep(step, 'up'),
  /** The first moment of the period. A week starts on Monday unless `firstDay` is given. */
  startOf,
  /** Takes any positive step. Down is towards the negative, and the mode is `nearest` unless given. */
  roundDuration: (duration: Duration, step: Duration | AmountParts, mode?: fns.RoundingMode): Duration =>
    Duration.fromPlain(
      fns.roundDuration(checkType(duration, 'Duration').toPlain(), Duration.from(step).toPlain(), mode),
    ),
};
