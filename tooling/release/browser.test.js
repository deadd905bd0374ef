import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, test } from 'vitest';
import { sample } from '../oracle/sample.js';
import { bundle } from '../size/bundle.js';
import { root } from '../workspace/commands.js';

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

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find(existsSync);

test('bundles run in Chromium under a strict content security policy', async () => {
  expect(executablePath, 'Chromium on the PATH').toBeDefined();
  const files = {
    '/': ['text/html', '<!doctype html><meta charset="utf-8"><body><script type="module" src="/main.js"></script>'],
    '/main.js': ['text/javascript', await bundle(SCRIPT, join(root, 'tooling'))],
    '/sample.json': ['application/json', JSON.stringify(sample)],
  };
  const server = createServer(({ url }, response) => {
    const [type, body] = files[url] ?? ['text/plain', ''];
    response
      .writeHead(200, {
        'content-type': `${type}; charset=utf-8`,
        'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
      })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  try {
    const page = await browser.newPage();
    const crash = new Promise((_, reject) => page.on('pageerror', reject));
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const result = JSON.parse(await Promise.race([page.locator('body.done').textContent({ timeout: 120_000 }), crash]));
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
  } finally {
    await browser.close();
    server.close();
  }
});
