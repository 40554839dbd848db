/**
 * Keeps standard output and standard error from ever stopping the server. Node writes synchronously to files, to
 * terminals on Linux and macOS, and to pipes on Windows, where a selection also holds up a console. All of those are
 * written from Node's thread pool here. A pipe on Linux or macOS is asynchronous already, but has no bound.
 */
import { fstatSync, write } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { codeOf } from '../errors/error-code';
import { Outlet } from './outlet';

type Stdio = typeof process.stdout | typeof process.stderr;

/** How long an ending process waits for a reader to take its last lines. */
const LAST_LINES_MS = 2_000;
const RETRY_MS = 50;

const onWindows = process.platform === 'win32';
const writeSome = promisify(write);

async function writeFromPool(fd: number, text: string): Promise<void> {
  for (let rest = Buffer.from(text); rest.length > 0;) {
    try {
      rest = rest.subarray((await writeSome(fd, rest)).bytesWritten);
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      await sleep(RETRY_MS);
    }
  }
}

function isAsynchronous({ fd }: Stdio): boolean {
  if (onWindows) return false;
  const stats = fstatSync(fd);
  return stats.isFIFO() || stats.isSocket();
}

/** A Windows console takes bytes in its own code page, so other characters are escaped, which JSON reads the same. */
const inAscii = (text: string): string =>
  text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

function senderFor(stream: Stdio): (text: string) => Promise<unknown> {
  const ownWrite = stream.write.bind(stream);
  const byStream = (text: string) => new Promise((resolve) => ownWrite(text, resolve));
  if (isAsynchronous(stream)) return byStream;
  if (!onWindows || !stream.isTTY) return (text) => writeFromPool(stream.fd, text);
  // Only the stream can draw a QR code there, and standard output has nothing but the greeting.
  if (stream.fd === 1) return (text) => (inAscii(text) === text ? writeFromPool(1, text) : byStream(text));
  return (text) => writeFromPool(2, inAscii(text));
}

const droppedNotice = (dropped: number): string =>
  `${JSON.stringify({
    level: 'warn',
    time: new Date().toISOString(),
    dropped,
    msg: `${dropped} lines were dropped, because the terminal or pipe was not being read`,
  })}\n`;

/** The stream's own `write` is replaced, so that Node's warnings and any library's console take the same way. */
function unblock(stream: Stdio) {
  const outlet = new Outlet(senderFor(stream), droppedNotice);
  stream.on('error', () => undefined);
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    outlet.write(typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString());
    const done = rest.at(-1);
    if (typeof done === 'function') process.nextTick(done);
    return true;
  };
  return { stream, outlet };
}

let unblocked: ReturnType<typeof unblock>[] = [];

export function unblockStdio(): void {
  unblocked = [process.stdout, process.stderr].map(unblock);
}

/** Ends the process once its last lines are out, or once it is plain that nobody is reading them. */
export async function exitAfterOutput(code: number): Promise<never> {
  const sent = Promise.all(unblocked.flatMap(({ outlet }) => outlet.sending ?? []));
  await Promise.race([sent, sleep(LAST_LINES_MS)]);
  // Node's own exit waits for its thread pool, and so would wait for the reader.
  if (unblocked.some(({ stream, outlet }) => outlet.sending && !isAsynchronous(stream)))
    process.kill(process.pid, 'SIGKILL');
  process.exit(code);
}
