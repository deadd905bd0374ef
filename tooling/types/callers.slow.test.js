import { expect, test } from 'vitest';
import { typeErrors } from './compile.js';

const PROGRAM = `
import { ChronoUnit, Duration, Instant, Period, TemporalQueries, type Temporal } from '@t/core';
import * as D from '@t/core/fns/duration';
import * as I from '@t/core/fns/instant';
import { DateTimeFormatter } from '@t/format';
import { IsoChronology, LocalDate, LocalDateTime, LocalTime, TemporalAdjusters } from '@t/local';
import * as PlainDate from '@t/local/fns/local-date';
import * as PlainTime from '@t/local/fns/local-time';
import { OffsetDateTime, OffsetTime, ZonedDateTime, ZoneId, ZoneOffset } from '@t/offset';
import * as O from '@t/offset/fns/offset-date-time';
import * as Z from '@t/offset/fns/zoned-date-time';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(value: Actual, ...check: Same<Actual, Expected> extends true ? [] : [never]) => void;
declare const date: LocalDate, time: LocalTime, dateTime: LocalDateTime, offset: ZoneOffset, zone: ZoneId, zoned: ZonedDateTime;

is<LocalDate[]>()(['2024-02-29'].map(LocalDate.parse));
is<(ZonedDateTime | undefined)[]>()(['x', null, undefined].map(ZonedDateTime.tryParse));
is<ZoneId[]>()(['UTC'].map(ZoneId.of));
is<Instant[]>()([1].map(Instant.ofEpochSecond));
is<OffsetTime>()(time.atOffset(offset));
is<OffsetDateTime>()(dateTime.atOffset(offset));
is<OffsetDateTime>()(Instant.EPOCH.atOffset(offset));
is<OffsetDateTime>()(date.atTime(time.atOffset(offset)));
is<LocalDateTime>()(date.atTime(time));
is<ZonedDateTime>()(Instant.EPOCH.atZone(zone));
is<ZonedDateTime>()(dateTime.atZone(offset));
is<ZonedDateTime>()(date.atStartOfDay(zone));
is<ZonedDateTime>()(zoned.plusDays(1).withHour(3).plus(Period.ZERO));
is<LocalDate>()(date.with(TemporalAdjusters.firstDayOfMonth()).with((day) => day.plusDays(1)));
is<LocalDate>()(ChronoUnit.DAYS.addTo(date, 1n));
is<Period>()(date.until(date));
is<Duration>()(Instant.EPOCH.until(Instant.MAX));
is<bigint>()(Duration.FOREVER.getSecondsBigInt());
is<LocalDate | null>()(zoned.query(TemporalQueries.localDate()));
is<ZoneId | null>()(zoned.query(TemporalQueries.zone()));
is<IsoChronology>()(Period.ZERO.getChronology());
is<number>()(date.query((day) => day.getYear()));
is<LocalDateTime | LocalDate>()(DateTimeFormatter.ISO_DATE.parseBest('', LocalDateTime.from, LocalDate.from));
export const temporals: Temporal[] = [date, time, dateTime, zoned, Instant.EPOCH];
export const zones: ZoneId[] = [offset, zone];

// @ts-expect-error The check itself must be able to fail.
is<LocalTime>()(date);
// @ts-expect-error A plain date is no plain time.
PlainTime.plusHours(PlainDate.EPOCH, 1);
// @ts-expect-error A bare number is no plain date.
PlainDate.toString(5);
// @ts-expect-error A plain instant is no plain duration.
D.toString(I.EPOCH);
// @ts-expect-error The zone would be lost.
O.toString(Z.now());
// @ts-expect-error A region is no offset.
time.atOffset(zone);
// @ts-expect-error Values of different types have no order.
date.isBefore(time);
// @ts-expect-error Text is no amount.
date.plusDays('1');
`;

test.each(['mts', 'cts'])('callers in a .%s file get exact types', (extension) => {
  expect(typeErrors(PROGRAM, extension)).toEqual([]);
});
