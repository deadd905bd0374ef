// The recorded sample, the zones and the names on the engines of Firefox and Safari.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { scriptOf } from '../engines/script.js';
import { calendarSample, sample, zoneNames } from '../oracle/sample.js';

const MARK = 'result:';
const PROGRAM = `
import { ANYWHERE, failuresOf, WITH_NAMES, WITH_PART } from './engines/cases.js';
import './oracle/calendars.js';
import { replay } from './oracle/replay.js';
import { checkReading } from './oracle/zone-names.js';

const show = (result) => (globalThis.dump ?? print)('${MARK}' + JSON.stringify(result) + '\\n');
try {
  const { tally, failures } = replay(JSON.parse(${JSON.stringify(JSON.stringify([...sample, ...calendarSample]))}));
  failures.push(...checkReading(${JSON.stringify(zoneNames)}), ...failuresOf([...ANYWHERE, ...WITH_NAMES, ...WITH_PART]));
  show({ failures, cases: Object.values(tally).reduce((sum, [, total]) => sum + total, 0) });
} catch (error) {
  show({ failures: [String(error)] });
}`;

/** The page is a file, so Firefox needs no network. It gets none, and reports nothing. */
const FIREFOX_SETTINGS = {
  'browser.dom.window.dump.enabled': true,
  'dom.max_script_run_time': 0,
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
};

const folder = mkdtempSync(join(tmpdir(), 'engines-'));
const page = pathToFileURL(join(folder, 'index.html')).href;

beforeAll(async () => {
  const settings = Object.entries(FIREFOX_SETTINGS).map(([name, value]) => `user_pref("${name}", ${value});`);
  writeFileSync(join(folder, 'user.js'), settings.join('\n'));
  writeFileSync(join(folder, 'index.html'), '<!doctype html><meta charset="utf-8"><script src="main.js"></script>');
  writeFileSync(join(folder, 'main.js'), await scriptOf(PROGRAM));
});
afterAll(() => rmSync(folder, { recursive: true, maxRetries: 10 }));

async function resultOf(command, args) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'ignore'], env: { ...process.env, HOME: folder } });
  await once(child, 'spawn');
  const exit = once(child, 'exit');
  try {
    for await (const line of createInterface(child.stdout))
      if (line.startsWith(MARK)) return JSON.parse(line.slice(MARK.length));
  } finally {
    child.kill();
    await exit;
  }
  throw new Error(`${command} ended without a result`);
}

test.each([
  ['JavaScriptCore', 'jsc', [join(folder, 'main.js')]],
  ['SpiderMonkey', 'firefox-esr', ['--headless', '--no-remote', '--profile', folder, page]],
])('%s gives the same results', async (_, command, args) => {
  const { failures, cases } = await resultOf(command, args);
  expect(failures).toEqual([]);
  expect(cases).toBeGreaterThan(sample.length);
});
