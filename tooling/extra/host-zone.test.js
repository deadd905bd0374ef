// The host's zone, from Date, agrees with the same region from Intl.
import { Instant } from '@t/core';
import { HostZone } from '@t/extra';
import { LocalDateTime } from '@t/local';
import { ZoneId } from '@t/offset';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllEnvs());

const FAR_YEARS = [-999_999_998, -300_000, 50, 1700, 2500, 300_000, 999_999_998];

test.each([
  'UTC',
  'America/New_York',
  'America/Sao_Paulo',
  'Europe/Dublin',
  'Australia/Lord_Howe',
  'Pacific/Apia',
  'Africa/Monrovia',
  'Asia/Kathmandu',
])('under TZ=%s, around every change and in far years', (id) => {
  vi.stubEnv('TZ', id);
  const zone = ZoneId.of(id);
  const changes = zone.getRules().getTransitions();
  const dateTimes = [
    ...changes.flatMap((change) => [change.getDateTimeBefore(), change.getDateTimeAfter()]),
    ...FAR_YEARS.flatMap((year) => [1, 7].map((month) => LocalDateTime.of(year, month, 1, 12, 0))),
  ].flatMap((dateTime) => [dateTime.minusNanos(1), dateTime, dateTime.plusMinutes(10)]);
  const instants = [
    Instant.EPOCH,
    ...changes.flatMap((change) => [change.getInstant(), change.getInstant().minusNanos(1)]),
  ];

  expect(dateTimes.map(HostZone.toInstant)).toEqual(dateTimes.map((dateTime) => dateTime.atZone(zone).toInstant()));
  const dates = dateTimes.map((dateTime) => dateTime.toLocalDate());
  expect(dates.map(HostZone.atStartOfDay)).toEqual(dates.map((date) => date.atStartOfDay(zone).toInstant()));
  expect(instants.map(HostZone.toLocalDateTime)).toEqual(
    instants.map((instant) => instant.atZone(zone).toLocalDateTime()),
  );
});
