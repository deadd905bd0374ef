import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sample } from '../oracle/sample.js';
import { bundle } from '../size/bundle.js';
import { root } from '../workspace/commands.js';
import { withPage } from './chromium.js';

const SCRIPT = `
import { Instant } from '@t/core';
import { HostZone, Relative } from '@t/extra';
import { createMonthNames, DateTimeFormatter, FormatStyle } from '@t/format';
import { monthNames, readDate } from '@t/format/all-locales';
import { LocalDate } from '@t/local';
import { ZoneId } from '@t/offset';
import { replay } from './oracle/replay.js';

const { tally, failures } = replay(await (await fetch('/sample.json')).json());
let isEvalBlocked = false;
try { (0, eval)('1'); } catch { isEvalBlocked = true; }
document.body.textContent = JSON.stringify({
  isEvalBlocked,
  failures,
  cases: Object.values(tally).reduce((sum, [, total]) => sum + total, 0),
  texts: [
    Instant.parse('2000-10-10T00:00:00Z').atZone(ZoneId.of('America/Boa_Vista')),
    LocalDate.of(2018, 11, 4).atStartOfDay(ZoneId.of('America/Sao_Paulo')),
    Instant.parse('1844-12-30T00:00:00Z').atZone(ZoneId.of('Asia/Manila')).toLocalDate(),
    monthNames.parse('listopad', ['hr']),
    createMonthNames(['de', 'ru']).parse('СЕНТЯБРЬ'),
    readDate('15 กันยายน 2567'),
    LocalDate.of(2007, 12, 3).format(DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL).withLocale('fr')),
    Relative.date(LocalDate.of(2024, 3, 2), LocalDate.of(2024, 3, 1), 'de'),
    HostZone.toInstant(HostZone.toLocalDateTime(Instant.EPOCH)),
  ].map(String),
});
document.body.className = 'done';
`;

test('bundles run in Chromium under a strict content security policy', async () => {
  const files = {
    '/': '<!doctype html><meta charset="utf-8"><body><script type="module" src="/main.js"></script>',
    '/main.js': await bundle(SCRIPT, join(root, 'tooling')),
    '/sample.json': JSON.stringify(sample),
  };
  const text = await withPage(
    (path) => files[path],
    (page) => page.locator('body.done').textContent({ timeout: 120_000 }),
    "default-src 'self'; require-trusted-types-for 'script'",
  );
  const result = JSON.parse(text);
  expect(result).toMatchObject({
    isEvalBlocked: true,
    failures: [],
    texts: [
      '2000-10-09T21:00-03:00[America/Boa_Vista]',
      '2018-11-04T01:00-02:00[America/Sao_Paulo]',
      '1844-12-29',
      'OCTOBER',
      'SEPTEMBER',
      '2024-09-15',
      'lundi 3 décembre 2007',
      'morgen',
      '1970-01-01T00:00:00Z',
    ],
  });
  expect(result.cases).toBeGreaterThan(sample.length);
});
