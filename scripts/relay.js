import { connect, createServer } from 'node:net';
import { listenOnLoopback } from './loopback.js';

/**
 * A stretch of network on loopback, between a page and a server, that can be cut and mended.
 * @param {string} target The server's origin.
 */
export async function openRelay(target) {
  /** @type {Set<import('node:net').Socket>} */
  const sockets = new Set();
  let isCut = false;
  const relay = createServer((near) => {
    if (isCut) return void near.destroy();
    const far = connect(Number(new URL(target).port), '127.0.0.1');
    for (const socket of [near, far]) {
      sockets.add(socket.setNoDelay().on('error', () => undefined));
      socket.on('close', () => sockets.delete(socket) && (socket === near ? far : near).destroy());
    }
    near.pipe(far).pipe(near);
  });

  function cut() {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  }

  return {
    origin: await listenOnLoopback(relay),
    cut,
    mend: () => void (isCut = false),
    close() {
      cut();
      relay.close();
    },
  };
}
