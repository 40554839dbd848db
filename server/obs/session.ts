/** One connection to OBS. This file brings the client library, and is loaded only for a show that has a connection. */
import { lookup } from 'node:dns/promises';
import type { IncomingMessage } from 'node:http';
import {
  EventSubscription,
  OBSWebSocket,
  OBSWebSocketError,
  type OBSRequestTypes,
  type OBSResponseTypes,
} from 'obs-websocket-js/json';
import { SECOND, type Milliseconds } from '../../schemas/plain/duration';
import { allowedAmong, hostOf } from './allowed-addresses';
import { Declined, failures, ObsFailure } from './faults';

const ANSWER_MS = 3 * SECOND;
const AUTHENTICATION_FAILED = 4009;
const KICKED = 4011;

const { Config, Scenes, Inputs, Outputs, SceneItems, Ui, InputActiveStateChanged } = EventSubscription;
const eventSubscriptions = Config | Scenes | Inputs | Outputs | SceneItems | Ui | InputActiveStateChanged;

/** The library's types are a browser's, and on Node its socket is one of `ws`. */
interface NodeSocket {
  terminate(): void;
  once(event: 'upgrade', listener: (response: IncomingMessage) => void): void;
}

export class Session extends OBSWebSocket {
  /** The addresses of the connection's two ends. */
  ends = { obs: '', own: '' };
  /** Resolves, with the cause, when it has ended. */
  readonly ended: Promise<ObsFailure>;
  #cause: ObsFailure | undefined;
  readonly #waiting = new Set<(cause: ObsFailure) => void>();

  constructor() {
    super();
    this.ended = new Promise((resolve) => this.#waiting.add(resolve));
  }

  get #socket() {
    return this.socket as unknown as NodeSocket | undefined;
  }

  /** With no closing handshake, which an OBS that hangs would never finish. */
  end(cause = failures.lost()): void {
    this.#cause ??= cause;
    for (const tell of this.#waiting) tell(this.#cause);
    this.#socket?.terminate();
  }

  async open(ip: string, port: string, password: string): Promise<void> {
    const url = `ws://${ip.includes(':') ? `[${ip}]` : ip}:${port}`;
    const opening = this.connect(url, password, { eventSubscriptions });
    this.#socket?.once('upgrade', ({ socket }) => (this.ends = { obs: ip, own: socket.localAddress ?? '' }));
    await this.#inTime(opening, ANSWER_MS).catch((error: unknown) => {
      throw explained(error, password);
    });
    this.on('ConnectionClosed', ({ code }) => this.end(code === KICKED ? failures.kicked() : undefined));
  }

  /** The library's own `call` waits for ever once the connection has gone. */
  ask = <Type extends keyof OBSRequestTypes>(
    type: Type,
    data?: OBSRequestTypes[Type],
    limit: Milliseconds = ANSWER_MS,
  ): Promise<OBSResponseTypes[Type]> =>
    this.#inTime(this.call(type, data), limit).catch((error: unknown) => {
      if (error instanceof OBSWebSocketError) throw new Declined(error.code, error.message);
      throw error instanceof ObsFailure ? error : failures.lost();
    });

  #inTime<Result>(work: Promise<Result>, limit: Milliseconds): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.#cause) reject(this.#cause);
      // After a pause of this process, an answer that has come meanwhile is read first.
      const timer = setTimeout(
        () => setImmediate(() => this.#waiting.has(fail) && this.end(failures.silent())),
        limit,
      );
      const settled = () => (clearTimeout(timer), this.#waiting.delete(fail));
      const fail = (error: Error) => (settled(), reject(error));
      this.#waiting.add(fail);
      work.then((result) => (settled(), resolve(result)), fail);
    });
  }
}

function explained(error: unknown, password: string): ObsFailure {
  if (error instanceof ObsFailure) return error;
  const { code, message = '' } = error as Partial<OBSWebSocketError>;
  if (code === AUTHENTICATION_FAILED) return password ? failures.wrongPassword() : failures.noPassword();
  if (/subprotocol/i.test(message)) return failures.version4();
  if (/ECONNREFUSED/.test(message)) return failures.refused();
  if (/Unexpected server response|Parse Error|Invalid/.test(message)) return failures.notObs();
  return /UNREACH|ETIMEDOUT|EHOSTDOWN|EADDRNOTAVAIL/.test(message) ? failures.silent() : failures.lost();
}

/** The session ends when `signal` does. */
export async function openSession(address: string, password: string, signal: AbortSignal): Promise<Session> {
  const { port } = new URL(address);
  const found = await lookup(hostOf(address), { all: true }).catch(() => []);
  let first: unknown;
  // It connects to the very addresses that were checked, so DNS cannot answer differently after the check.
  for (const ip of allowedAmong(found)) {
    signal.throwIfAborted();
    const session = new Session();
    const end = () => session.end();
    signal.addEventListener('abort', end);
    void session.ended.then(() => signal.removeEventListener('abort', end));
    try {
      await session.open(ip, port || '80', password);
      return session;
    } catch (error) {
      end();
      if ((error as ObsFailure).fault.kind !== 'unreachable') throw error;
      first ??= error;
    }
  }
  throw first;
}
