// Opens pages in the machine's Chromium.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import { chromium } from 'playwright-core';

const TYPES = { '.js': 'text/javascript', '.json': 'application/json' };

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find(existsSync);

/** Returns what `use` makes of the page at a URL. An error in the page fails the call. */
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

/** Serves `bodyOf(path)` under a content security policy, and returns what `use` makes of the page at `/`. */
export async function withPage(bodyOf, use, policy = "default-src 'self'") {
  const server = createServer(({ url }, response) => {
    response
      .writeHead(200, {
        'content-type': `${TYPES[extname(url)] ?? 'text/html'}; charset=utf-8`,
        'content-security-policy': policy,
      })
      .end(bodyOf(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return await visit(`http://127.0.0.1:${server.address().port}/`, use);
  } finally {
    server.close();
  }
}
