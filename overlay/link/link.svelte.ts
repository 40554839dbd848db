import { io, type Socket } from 'socket.io-client';
import { applyPatch } from '../../core/patch/apply';
import type { PageEvents, Patch, Problem, ServerEvents } from '../../schemas/events';
import type { Show } from '../../schemas/state';
import { Clock } from './clock.svelte';
import { nodes } from './nodes';
import { followBuild } from './reload';
import { watchForSleep } from './sleep';

/** The first measurement is made while the page is busy loading, so the next ones come soon. */
const SYNC_DELAYS = [1_000, 4_000];
const SYNC_INTERVAL = 30_000;

/** socket.io does not try again after a refusal, but a token may be made, or the database come back. */
const REFUSED_MS = 2_000;

/** With another node to go to, one that has gone silent is left long before the heartbeat would notice. */
const SILENCE_MS = 1_000;

/** A page's copy of one show. It keeps the last state for as long as the server is away. */
export class Link {
  /** Undefined until the server has answered; null when it has no such show. */
  show = $state.raw<Show | null>();
  /** Connected, and in step. */
  online = $state(false);
  /** Why the server turned it away, if it did. */
  refusal = $state.raw<Problem>();
  readonly clock: Clock;
  readonly socket: Socket<ServerEvents, PageEvents>;

  #nextSync: ReturnType<typeof setTimeout> | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #awaitingSnapshot = true;
  readonly #stopWatching = watchForSleep(() => void this.#sync(0));

  constructor(show: string, auth: { desk?: true; stage?: true; token?: string; delayMs?: number } = {}) {
    this.clock = new Clock(auth.delayMs);
    this.socket = io({
      auth: { show, ...auth },
      transports: ['websocket'],
      forceNew: true,
      reconnectionDelay: 200,
      reconnectionDelayMax: 1_000,
      timeout: nodes.several ? SILENCE_MS : 5_000,
    });
    if (nodes.several) this.#moveBetweenNodes();
    this.socket.on('connect', () => {
      this.refusal = undefined;
      nodes.events.dispatchEvent(new Event('reached'));
      void this.#sync(0);
    });
    this.socket.on('connect_error', ({ data }: Error & { data?: Problem }) => {
      if (this.socket.active) return;
      this.refusal = data;
      this.#retry = setTimeout(() => this.socket.connect(), REFUSED_MS);
    });
    this.socket.on('disconnect', (reason) => {
      this.online = false;
      this.#awaitingSnapshot = true;
      clearTimeout(this.#nextSync);
      // socket.io would send these on reconnecting, long after they were meant.
      this.socket.sendBuffer = [];
      if (reason === 'io server disconnect') this.socket.connect();
    });
    this.socket.on('snapshot', ({ show, build }) => {
      if (followBuild(build)) return;
      this.show = show;
      this.online = true;
      this.#awaitingSnapshot = false;
    });
    this.socket.on('patch', (patch) => this.#patch(patch));
    document.addEventListener('visibilitychange', () => !document.hidden && void this.#sync(0));
  }

  close(): void {
    clearTimeout(this.#retry);
    this.#stopWatching();
    this.socket.disconnect();
  }

  #moveBetweenNodes(): void {
    const { socket } = this;
    // The manager reads its address anew for each attempt.
    socket.io.on('reconnect_attempt', () => Object.assign(socket.io, { uri: nodes.next() }));
    setInterval(() => {
      const { engine } = socket.io;
      // Closing it would wait for what is unsent.
      const leave = () => engine.transport?.close();
      if (this.online) socket.timeout(SILENCE_MS).emitWithAck('clock').catch(leave);
    }, SILENCE_MS / 2);
  }

  #patch(patch: Patch): void {
    if (this.#awaitingSnapshot || (this.show && patch.revision <= this.show.revision)) return;
    if (patch.revision - 1 === this.show?.revision) {
      this.show = applyPatch(this.show, patch);
    } else {
      this.#awaitingSnapshot = true;
      this.socket.emit('resync');
    }
  }

  async #sync(round: number): Promise<void> {
    if (!this.socket.connected) return;
    await this.clock.sync(() => this.socket.timeout(5_000).emitWithAck('clock'));
    clearTimeout(this.#nextSync);
    const next = this.clock.known ? round + 1 : 0;
    this.#nextSync = setTimeout(() => void this.#sync(next), SYNC_DELAYS[round] ?? SYNC_INTERVAL);
  }
}
