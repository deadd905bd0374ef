// A real server, through node-postgres and Drizzle.
import { toPostgres, types } from '@t/adapters/postgres';
import { drizzle } from 'drizzle-orm/node-postgres';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { testDriver, testDrizzle } from '../adapters/database.js';
import { toolExample, withAssertions } from '../docs/examples.js';
import { output, outputWith, projectWith, removeScratchFolders, tarballs } from '../workspace/project.js';
import { startPostgres } from './postgres-server.js';

let server;
let client;
beforeAll(async () => {
  server = await startPostgres();
  client = new pg.Client({ ...server.address, types });
  await client.connect();
});
afterAll(async () => {
  await client?.end();
  server?.stop();
  removeScratchFolders();
});

describe('node-postgres', () =>
  testDriver(async (text, values = []) => (await client.query(text, values.map(toPostgres))).rows));
describe('Drizzle on node-postgres', () => testDrizzle(() => drizzle(client)));

test('a binary result is refused', async () => {
  await expect(client.query({ text: 'select $1::date', values: ['2024-02-29'], binary: true })).rejects.toThrow(
    'binary option',
  );
});

test("the entry point loads without node-postgres, and the manual's example runs with it, also bundled", () => {
  const project = projectWith(...Object.values(tarballs()));
  const print = (flag, load) =>
    output(
      project,
      process.execPath,
      flag,
      '-e',
      `console.log(${load}('@t/adapters/postgres').parsers[1082]('2024-02-29'))`.replace(/(await .*?\))/, '($1)'),
    );
  expect([print('--input-type=module', 'await import'), print('--input-type=commonjs', 'require')]).toEqual(
    Array(2).fill('LocalDate 2024-02-29\n'),
  );
  writeFileSync(join(project, 'browser.js'), "export { parsers } from '@t/adapters/postgres';");
  const forBrowser = () => buildSync({ entryPoints: [join(project, 'browser.js')], bundle: true, write: false });
  expect(forBrowser().warnings).toEqual([]);

  output(project, 'npm', 'install', '--no-audit', '--no-fund', 'pg@8');
  expect(forBrowser().outputFiles[0].text).not.toContain('getTypeParser');
  const { checks, code } = withAssertions(
    toolExample('PostgreSQL').replace('as due', 'as due, 1 as one').replace('await pool.end', 'rows[0].one; // 1\n$&'),
  );
  expect(checks).toBe(2);
  writeFileSync(join(project, 'example.js'), code);
  const banner = { js: "const require = process.getBuiltinModule('module').createRequire('/');" };
  buildSync({
    entryPoints: [join(project, 'example.js')],
    bundle: true,
    platform: 'node',
    format: 'esm',
    banner,
    outfile: join(project, 'bundled.js'),
  });
  const { host, port, user, database } = server.address;
  for (const file of ['example.js', 'bundled.js'])
    expect(
      outputWith({ PGHOST: host, PGPORT: port, PGUSER: user, PGDATABASE: database }, project, process.execPath, file),
    ).toBe('');
});
