import { io, type Socket } from 'socket.io-client';
import { applyPatch } from '../../core/patch/apply';
import type { PageEvents, Patch, ServerEvents } from '../../schemas/events';
import type { Show } from '../../schemas/state';
import { followBuild } from './boot';
import { Clock } from './clock.svelte';

/** The first measurement is made while the page is busy loading, so the next ones come soon. */
const SYNC_DELAYS = [1_000, 4_000];
const SYNC_INTERVAL = 30_000;

/** A page's copy of one show. It keeps the last state for as long as the server is away. */
export class Link {
  /** Undefined until the server has answered; null when it has no such show. */
  show = $state.raw<Show | null>();
  /** Connected, and in step. */
  online = $state(false);
  readonly clock = new Clock();
  readonly socket: Socket<ServerEvents, PageEvents>;

  #nextSync: ReturnType<typeof setTimeout> | undefined;
  #awaitingSnapshot = true;

  constructor(show: string, desk = false) {
    this.socket = io({
      auth: { show, desk },
      transports: ['websocket'],
      forceNew: true,
      reconnectionDelay: 200,
      reconnectionDelayMax: 1_000,
      timeout: 5_000,
    });
    this.socket.on('connect', () => void this.#sync(0));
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
    this.socket.disconnect();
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
