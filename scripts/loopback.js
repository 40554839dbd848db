import { once } from 'node:events';

/**
 * Has a server listen on a port that is free, and gives its origin.
 * @param {import('node:net').Server} server
 */
export async function listenOnLoopback(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${/** @type {import('node:net').AddressInfo} */ (server.address()).port}`;
}
