// Opens pages in the machine's Chromium.
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { listen } from './loopback.js';

/** @type {Record<string, string>} */
const TYPES = { '.js': 'text/javascript', '.json': 'application/json' };

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find(existsSync);

/**
 * Returns what `use` makes of the page at a URL. An error in the page fails the call.
 * @template T
 * @param {string} url
 * @param {(page: import('playwright-core').Page) => Promise<T>} use
 */
export async function visit(url, use) {
  if (!executablePath) throw new Error('These tests need Chromium on the PATH');
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  try {
    const page = await browser.newPage();
    const crash = new Promise((_, reject) => page.on('pageerror', reject));
    return await Promise.race([page.goto(url).then(() => use(page)), crash]);
  } finally {
    await browser.close();
  }
}

/**
 * Serves `bodyOf(path)` under a content security policy, and returns what `use` makes of the page at `/`.
 * @template T
 * @param {(path: string) => string | undefined} bodyOf
 * @param {(page: import('playwright-core').Page) => Promise<T>} use
 */
export async function withPage(bodyOf, use, policy = "default-src 'self'") {
  const server = createServer(({ url: path = '/' }, response) => {
    response
      .writeHead(200, {
        'content-type': `${TYPES[extname(path)] ?? 'text/html'}; charset=utf-8`,
        'content-security-policy': policy,
      })
      .end(bodyOf(path));
  });
  const url = await listen(server);
  try {
    return await visit(`${url}/`, use);
  } finally {
    server.close();
  }
}
