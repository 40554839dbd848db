import type { Socket } from 'socket.io';

type Connection = Socket['conn'];

/** How many characters may be queued for one page, not counting the message being sent and the largest queued one. */
const MOST_WAITING = 4 * 1024 * 1024;

/** Closing alone leaves a WebSocket open for half a minute, while it waits for a close frame that may never come. */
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
    // The connection must not be closed in the middle of the broadcast that this packet is part of.
    process.nextTick(terminate, connection);
  });
}
