// A page of one script, for the tests that work a tool in Chromium.
import { withPage } from './chromium.js';

const HTML = '<!doctype html><meta charset="utf-8"><main></main><script type="module" src="/main.js"></script>';

/**
 * Returns what `use` makes of the page, once its script has run in a host's zone. An error on the console fails the call.
 * @template T
 * @param {string} script
 * @param {(page: import('playwright-core').Page) => Promise<T>} use
 */
export const withScript = (script, use, hostZone = 'UTC') =>
  withPage(
    (path) => (path === '/main.js' ? script : HTML),
    async (page) => {
      /** @type {string[]} */
      const errors = [];
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      page.setDefaultTimeout(20_000);
      const session = await page.context().newCDPSession(page);
      await session.send('Emulation.setTimezoneOverride', { timezoneId: hostZone });
      await page.reload();
      const result = await use(page);
      if (errors.length) throw new Error(errors.join('\n'));
      return result;
    },
    "default-src 'self' 'unsafe-inline' 'unsafe-eval'",
  );
