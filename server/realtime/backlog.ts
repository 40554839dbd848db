import type { Socket } from 'socket.io';

type Connection = Socket['conn'];

/** Characters that may wait for one page, beside the one message that is on its way and the largest behind it. */
const MOST_WAITING = 4 * 1024 * 1024;

/** Closing alone leaves a WebSocket open for half a minute, while it waits for a goodbye that may never come. */
export function terminate(connection: Connection): void {
  const { socket } = connection.transport as unknown as { socket?: { terminate: () => void } };
  connection.close(true);
  socket?.terminate();
}

/** Drops a page that has stopped reading. If it is alive after all, it reconnects and gets a snapshot. */
export function boundBacklog(connection: Connection, dropped: () => void): void {
  let [waiting, largest] = [0, 0];
  connection.on('flush', () => (waiting = largest = 0));
  connection.on('packetCreate', ({ data }: { data?: unknown }) => {
    // A packet costs some memory of its own.
    const size = (typeof data === 'string' ? data.length : 0) + 200;
    waiting += size;
    largest = Math.max(largest, size);
    if (waiting - largest <= MOST_WAITING) return;
    waiting = -Infinity;
    dropped();
    // Not in the middle of the broadcast that this packet is part of.
    process.nextTick(terminate, connection);
  });
}
