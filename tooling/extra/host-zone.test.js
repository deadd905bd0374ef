// The host's zone, from Date, agrees with the same region from Intl.
import { execFileSync } from 'node:child_process';
import { Instant } from '@t/core';
import { HostZone, Relative } from '@t/extra';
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

  const relative = (options) =>
    [...instants, Instant.MIN, Instant.MAX.minus({ hours: 36 })].flatMap((then) =>
      [then.plus({ hours: 36 }), Instant.EPOCH].map((now) => Relative.instant(then, now, 'en', options)),
    );
  expect(relative({})).toEqual(relative({ zone }));
});

test.each(['GMT-8', 'GMT+11', 'UTC+3', 'JST-9', 'PST', 'Etc/GMT-8'])(
  'started with TZ=%s, the zone agrees with Date',
  (TZ) => {
    const script = `const { ZonedDateTime } = require('@t/offset');
    String(ZonedDateTime.now().getOffset().getTotalSeconds() + new Date().getTimezoneOffset() * 60)`;
    const options = { cwd: import.meta.dirname, env: { ...process.env, TZ }, encoding: 'utf8' };
    expect(execFileSync(process.execPath, ['-p', script], options)).toBe('0\n');
  },
);
