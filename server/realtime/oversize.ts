/** Tells the sender of a message that is over the limit why its connection ends, which socket.io does not. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import { limits, OVERSIZE_MESSAGE } from '../../schemas/plain/limits';
import { problem } from '../errors/problem';
import type { Page } from './page';

const TOO_LARGE = problem(413, OVERSIZE_MESSAGE);

/** RFC 6455's code for a message that is too big. */
const TOO_BIG = 1009;

interface WebSocket {
  close: (code?: number, reason?: string) => void;
}

/** The message is never read, so it cannot be answered. The page gets an event, and the same words with the close. */
export function explainOversize(page: Page): void {
  function watch(): void {
    const { socket } = page.conn.transport as unknown as { socket?: WebSocket };
    if (!socket) return;
    const close = socket.close.bind(socket);
    socket.close = (code, reason) => {
      if (code === TOO_BIG) page.emit('refused', TOO_LARGE);
      close(code, code === TOO_BIG ? OVERSIZE_MESSAGE : reason);
    };
  }
  watch();
  page.conn.once('upgrade', watch);
}

/** Over long polling a message is a POST, and its answer is the problem. */
export function refuseOversizePost(
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
): void {
  if (request.method !== 'POST' || !(Number(request.headers['content-length']) > limits.bodyBytes))
    return next();
  // Closing with the upload unread would reset the connection, and the caller would never see why.
  request.resume().once('end', () => {
    response.writeHead(413, { 'content-type': 'application/problem+json' }).end(JSON.stringify(TOO_LARGE));
  });
}
