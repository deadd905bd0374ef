// A PostgreSQL server of the test's own, on loopback.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { scratchFolder } from '../workspace/project.js';
import { listen } from './loopback.js';

/** Debian keeps the server's programs off the PATH. */
const DEBIAN = '/usr/lib/postgresql';
const programs = existsSync(DEBIAN) ? join(DEBIAN, `${Math.max(...readdirSync(DEBIAN).map(Number))}`, 'bin') : '';
/** The server refuses to run as root. */
const NOBODY = 65_534;

async function freePort() {
  const server = createServer();
  const { port } = new URL(await listen(server));
  await once(server.close(), 'close');
  return Number(port);
}

export async function startPostgres() {
  const folder = scratchFolder();
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  /**
   * @param {string} program
   * @param {string[]} args
   */
  const run = (program, ...args) =>
    execFileSync(join(programs, program), ['--pgdata=data', ...args], { ...user, cwd: folder });
  const port = await freePort();
  run('initdb', '--username=test', '--auth=trust', '--no-locale', '--encoding=UTF8', '--no-sync');
  run('pg_ctl', 'start', '--wait', '--log=log', `--options=-h 127.0.0.1 -p ${port} -k '' -F`);
  return {
    address: { host: '127.0.0.1', port, user: 'test', database: 'postgres' },
    stop: () => void run('pg_ctl', 'stop', '--mode=immediate'),
  };
}
