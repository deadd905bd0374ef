import { join } from 'node:path';
import plugIn from '@t/unplugin/esbuild';
import { describe, expect, test } from 'vitest';
import { bundle } from '../size/bundle.js';
import { root } from '../workspace/commands.js';
import { withScript } from './scripted-page.js';

const SCRIPT = `
import { adapter } from '@t/adapters/chartjs';
import { Instant } from '@t/core';
import { LocalDate, LocalDateTime, LocalTime, YearMonth } from '@t/local';
import { OffsetDateTime, ZonedDateTime, ZoneId, ZoneOffset } from '@t/offset';
import { _adapters, Chart } from 'chart.js/auto';
_adapters._date.override(adapter);

function draw(points, { zone = ZoneId.of('Europe/Paris'), ...x } = {}) {
  const canvas = Object.assign(document.body.appendChild(document.createElement('canvas')), { width: 1000 });
  const chart = new Chart(canvas, {
    type: 'line',
    data: { datasets: [{ data: points.map((x, y) => ({ x, y })) }] },
    options: { locale: 'en-GB', animation: false, responsive: false, scales: { x: { type: 'time', adapters: { date: { zone } }, ...x } } },
  });
  const { ticks, min, max } = chart.scales.x;
  const meta = chart.getDatasetMeta(0);
  return {
    labels: ticks.map(({ label }) => label),
    limits: [min, max].map((millis) => new Date(millis).toISOString()),
    points: meta.data.map((_, i) => meta.controller.getLabelAndValue(i).label),
    pixels: meta.data.map(({ x }) => x),
  };
}
const between = (start, end, x) => draw([start, end].map(LocalDateTime.parse), x).labels;
const by = (unit, stepSize) => ({ time: { unit }, ticks: { stepSize } });
const failure = (work) => { try { work(); } catch (error) { return error.message; } };

window.results = {
  millisecond: between('2024-03-31T01:59:59.998', '2024-03-31T03:00:00.001'),
  second: between('2024-03-31T01:59:58', '2024-03-31T03:00:01', by('second')),
  minute: between('2024-03-31T01:58', '2024-03-31T03:01', by('minute')),
  spring: between('2024-03-31T00:00', '2024-03-31T04:00', by('hour')),
  autumn: between('2024-10-27T01:00', '2024-10-27T04:00', by('hour')),
  day: between('2024-03-30T00:00', '2024-04-02T00:00', { time: { unit: 'day', displayFormats: { day: 'EEE HH:mm' } } }),
  week: between('2024-03-25T00:00', '2024-04-08T00:00', { time: { unit: 'week', isoWeekday: true } }),
  month: between('2024-02-01T00:00', '2024-05-01T00:00', by('month')),
  quarter: between('2024-01-01T00:00', '2024-10-01T00:00', by('quarter')),
  year: between('1900-01-01T00:00', '2100-01-01T00:00', by('year', 100)),
  mixed: draw([
    YearMonth.of(2024, 3),
    LocalDate.of(2024, 3, 31),
    Instant.parse('2024-03-31T01:00:00Z'),
    OffsetDateTime.parse('2024-03-31T12:00Z'),
    ZonedDateTime.parse('2024-04-01T09:00+09:00[Asia/Tokyo]'),
    '2024-04-02T10:00',
    new Date('2024-04-03T00:00Z'),
    Date.parse('2024-04-04T00:00Z'),
  ]),
  limits: [
    { min: LocalDate.of(2024, 3, 1), max: ZonedDateTime.parse('2024-05-01T09:00+09:00[Asia/Tokyo]') },
    { min: Instant.EPOCH, max: LocalDateTime.parse('2024-05-01T00:00'), zone: ZoneOffset.ofHours(5) },
  ].map((x) => draw(['2024-04-01'], x).limits),
  failures: [failure(() => draw([LocalTime.NOON])), failure(() => draw([], { min: YearMonth.of(2024, 3) }))],
};`;

describe.each([
  ['as it is', []],
  ['under the plug-in', [plugIn({ strict: true })]],
])('%s', (_, plugIns) => {
  test('a time axis in Paris, from milliseconds to years and over the changes of the clocks', async () => {
    const script = await bundle(SCRIPT, join(root, 'tooling'), plugIns);
    const { mixed, ...results } = await withScript(
      script,
      (page) => page.evaluate(() => globalThis.results),
      'America/New_York',
    );
    expect(results).toEqual({
      millisecond: ['01:59:59.998', '01:59:59.999', '03:00:00.000', '03:00:00.001'],
      second: ['01:59:58', '01:59:59', '03:00:00', '03:00:01'],
      minute: ['01:58', '01:59', '03:00', '03:01'],
      spring: ['00', '01', '03', '04'],
      autumn: ['01', '02', '02', '03', '04'],
      day: ['Sat 00:00', 'Sun 00:00', 'Mon 00:00', 'Tue 00:00'],
      week: ['25 Mar 2024', '1 Apr 2024', '8 Apr 2024'],
      month: ['Feb 2024', 'Mar 2024', 'Apr 2024', 'May 2024'],
      quarter: ['Q1 2024', 'Q2 2024', 'Q3 2024', 'Q4 2024'],
      year: ['1900', '2000', '2100'],
      limits: [
        ['2024-02-29T23:00:00.000Z', '2024-05-01T00:00:00.000Z'],
        ['1970-01-01T00:00:00.000Z', '2024-04-30T19:00:00.000Z'],
      ],
      failures: [expect.stringContaining('got LocalTime'), expect.stringContaining('ISO text')],
    });
    expect(mixed.points).toEqual([
      '1 Mar 2024, 00:00:00',
      '31 Mar 2024, 00:00:00',
      '31 Mar 2024, 03:00:00',
      '31 Mar 2024, 14:00:00',
      '1 Apr 2024, 02:00:00',
      '2 Apr 2024, 10:00:00',
      '3 Apr 2024, 02:00:00',
      '4 Apr 2024, 02:00:00',
    ]);
    expect(mixed.pixels.filter((x, i) => x > (mixed.pixels[i - 1] ?? 0))).toHaveLength(8);
  });
});
