import { once } from 'node:events';

/**
 * Has a server listen on a free port of this machine alone, and returns its origin.
 * @param {import('node:http').Server} server
 */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return `http://127.0.0.1:${port}`;
}
