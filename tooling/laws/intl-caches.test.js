import { afterEach, expect, test, vi } from 'vitest';
import { classes } from '../oracle/library.js';

const { LocalDate, YearMonth, ZonedDateTime, ZoneId } = classes;

test('a format that toLocaleString has kept serves only its own locale, options, type and zone', () => {
  const options = { month: 'long' };
  const date = LocalDate.of(2024, 3, 1);
  expect(date.toLocaleString('de', options)).toBe('März');
  expect(date.toLocaleString(new Intl.Locale('fr'), options)).toBe('mars');
  expect(date.toLocaleString(new Intl.Locale('de'), Object.assign(options, { day: 'numeric' }))).toBe('1. März');
  expect(date.toLocaleString('de', options)).toBe('1. März');
  expect(() => YearMonth.from(date).toLocaleString('de', options)).toThrow('Unsupported field: day');
  const hourIn = (zone) =>
    ZonedDateTime.parse(`2024-03-01T12:00Z[${zone}]`).toLocaleString('en-GB', { hour: 'numeric' });
  expect(['Europe/Paris', 'Asia/Tokyo'].map(hourIn)).toEqual(['13', '21']);
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

test("the default zone follows the host's at once, and within a second where the rules are the same", () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const defaultIn = (zone) => vi.stubEnv('TZ', zone) && ZoneId.systemDefault().getId();
  const zones = ['Europe/Paris', 'Europe/Berlin', 'UTC', 'Africa/Abidjan'];
  expect(zones.map(defaultIn)).toEqual(zones);
  vi.setSystemTime(Date.now() + 1000);
  expect(defaultIn('Africa/Accra')).toBe('Africa/Accra');
});

test('a change to the set of zone IDs does not reach the next caller', () => {
  ZoneId.getAvailableZoneIds().clear();
  expect(ZoneId.getAvailableZoneIds()).toContain('Europe/Paris');
});
