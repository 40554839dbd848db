import { once } from 'node:events';
import { createServer } from 'node:net';
import { listenOnLoopback } from './loopback.js';

/** For a program that does not take port 0. */
export async function freePort() {
  const server = createServer();
  const { port } = new URL(await listenOnLoopback(server));
  await once(server.close(), 'close');
  return Number(port);
}
