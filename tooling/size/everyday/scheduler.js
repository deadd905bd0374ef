// Ten more jobs with the classes, with patterns for zone names and for parsing. It measures the bundler plug-in.
import { ChronoUnit, Duration, Instant, Period } from '@t/core';
import { DateTimeFormatter } from '@t/format';
import { DayOfWeek, LocalDate, LocalDateTime, LocalTime, TemporalAdjusters, YearMonth } from '@t/local';
import { ZonedDateTime, ZoneId } from '@t/offset';

/** @typedef {(...texts: string[]) => string | number | boolean} Job */

const MEETING = DateTimeFormatter.ofPattern('EEE d MMM, h:mm a z', 'en-US');
const ZONE_NAME = DateTimeFormatter.ofPattern('zzzz (xxx)', 'en-US');
const TYPED = DateTimeFormatter.ofPattern('dd.MM.uuuu');
const LOGGED = DateTimeFormatter.ofPattern('dd/MMM/uuuu:HH:mm:ss Z', 'en-US');

/** @type {Job} */
export const meeting = (start, zone) => ZonedDateTime.parse(start).withZoneSameInstant(ZoneId.of(zone)).format(MEETING);

/** @type {Job} */
export const zoneLabel = (at, zone) => Instant.parse(at).atZone(ZoneId.of(zone)).format(ZONE_NAME);

/** @type {Job} */
export const typed = (text) => LocalDate.parse(text, TYPED).toString();

/** @type {Job} */
export const logged = (text) => ZonedDateTime.parse(text, LOGGED).toInstant().toString();

/** @type {Job} */
export const nights = (from, to) => ChronoUnit.DAYS.between(LocalDate.parse(from), LocalDate.parse(to));

/** @type {Job} */
export const age = (born, today) => Period.between(LocalDate.parse(born), LocalDate.parse(today)).getYears();

/** @type {Job} */
export const shift = (from, to) => Duration.between(LocalTime.parse(from), LocalTime.parse(to)).toMinutes();

/** @type {Job} */
export const payday = (month) =>
  YearMonth.parse(month).atEndOfMonth().with(TemporalAdjusters.previousOrSame(DayOfWeek.FRIDAY)).toString();

/** @type {Job} */
export const reminder = (local, zone) =>
  LocalDateTime.parse(local).atZone(ZoneId.of(zone)).minusHours(24).toInstant().toEpochMilli();

/** @type {Job} */
export const isExpired = (issued, now) =>
  Instant.parse(issued).plus(Duration.ofMinutes(30)).isBefore(Instant.parse(now));
