/** The module's copy of one show, the server's clock, and the way back for a press. */
import { InstanceStatus } from '@companion-module/base';
import { io, type Socket } from 'socket.io-client';
import { correct, sampleOf } from '../../../core/clock-offset';
import { applyPatch } from '../../../core/patch/apply';
import type { PageEvents, Patch, Problem, ServerEvents } from '../../../schemas/events';
import type { Instant } from '../../../schemas/plain/duration';
import type { Show } from '../../../schemas/state';
import type { Target } from './settings';

/** A pulled cable closes no socket, so the server is asked for its time this often, and given this long to answer. */
const BEAT_MS = 500;
const SILENCE_MS = 2_000;

/** Until a silence is noticed, a press may go into a dead connection. The server refuses one that is older than this. */
const PRESS_LASTS_MS = 1_000;

/** Companion gives up on an action after 5 s. */
const RECEIPT_MS = 4_000;

/** socket.io does not try again after a refusal, but the server may be started with other options, or its database come back. */
const REFUSED_MS = 2_000;

const REFUSALS: Record<number, InstanceStatus> = {
  401: InstanceStatus.AuthenticationFailure,
  403: InstanceStatus.InsufficientPermissions,
};

export interface Standing {
  status: InstanceStatus;
  message: string;
}

export interface Failure {
  reason: string;
  /** Set if only the answer may have been lost. */
  mayBeDone?: true;
}

export const dropped = ({ message }: Standing): Failure => ({ reason: `The press was dropped. ${message}` });

export const CONNECTING: Standing = { status: InstanceStatus.Connecting, message: 'Connecting' };

export class Link {
  standing = CONNECTING;

  readonly #socket: Socket<ServerEvents, PageEvents>;
  /** Undefined until this connection's snapshot has come; null when the server has no such show. */
  #show: Show | null | undefined;
  #offset: number | undefined;
  #awaitingSnapshot = true;
  #next: NodeJS.Timeout | undefined;

  /** `changed` is called when the show or the standing has. */
  constructor(
    private readonly target: Target,
    private readonly changed: () => void,
  ) {
    const { origin, show, token } = target;
    const socket = (this.#socket = io(origin, {
      auth: { show, token, desk: true },
      transports: ['websocket'],
      forceNew: true,
      reconnectionDelay: 200,
      reconnectionDelayMax: 1_000,
      timeout: SILENCE_MS,
    }));
    socket.on('connect', () => socket.emit('operator', { name: 'Companion', graphic: null }));
    socket.on('connect_error', (error) => this.#turnedAway(error));
    socket.on('disconnect', (reason) => {
      this.#show = this.#offset = undefined;
      this.#awaitingSnapshot = true;
      clearTimeout(this.#next);
      // socket.io would send these on reconnecting.
      socket.sendBuffer = [];
      this.#stand(InstanceStatus.Disconnected, `The connection to ${origin} was lost`);
      if (reason === 'io server disconnect') socket.connect();
    });
    socket.on('snapshot', (snapshot) => {
      const isFirst = this.#show === undefined;
      this.#show = snapshot.show;
      this.#awaitingSnapshot = false;
      if (isFirst) void this.#beat();
      else this.#heard();
    });
    socket.on('patch', (patch) => this.#patch(patch));
  }

  /** The show and the server's time, for as long as both can be trusted. */
  get live(): { show: Show; now: Instant } | undefined {
    if (!this.#show || this.#show.deletedAt !== null || this.#offset === undefined) return undefined;
    return { show: this.#show, now: performance.now() + this.#offset };
  }

  /** Nothing is ever kept for later, or sent again. */
  async send(commands: unknown): Promise<Failure | undefined> {
    const { live } = this;
    if (!live) return dropped(this.standing);
    const order = { commands, sentAt: live.now, expiresAt: live.now + PRESS_LASTS_MS };
    try {
      const { problem } = await this.#socket.timeout(RECEIPT_MS).emitWithAck('commands', order);
      return problem && { reason: problem.detail };
    } catch {
      return {
        reason: 'Strapline did not answer. Unless the press reached it within a second, it is dropped',
        mayBeDone: true,
      };
    }
  }

  close(): void {
    clearTimeout(this.#next);
    this.#socket.off().disconnect();
  }

  #stand(status: InstanceStatus, message: string): void {
    this.standing = { status, message };
    this.changed();
  }

  #turnedAway({ data }: Error & { data?: Problem }): void {
    if (!this.#socket.active) this.#next = setTimeout(() => this.#socket.connect(), REFUSED_MS);
    if (data) return this.#stand(REFUSALS[data.status] ?? InstanceStatus.ConnectionFailure, data.detail);
    this.#stand(
      InstanceStatus.ConnectionFailure,
      `Strapline cannot be reached at ${this.target.origin}. Check that it is running, and that the control panel opens at that address from this computer`,
    );
  }

  #heard(): void {
    if (this.#offset === undefined) return;
    if (this.live) return this.#stand(InstanceStatus.Ok, 'Connected');
    const { show, origin } = this.target;
    const why = this.#show ? `The show "${show}" is in the bin` : `There is no show "${show}" at ${origin}`;
    this.#stand(InstanceStatus.BadConfig, why);
  }

  #patch(patch: Patch): void {
    if (this.#awaitingSnapshot || (this.#show && patch.revision <= this.#show.revision)) return;
    if (patch.revision - 1 === this.#show?.revision) {
      this.#show = applyPatch(this.#show, patch);
      this.#heard();
    } else {
      this.#awaitingSnapshot = true;
      this.#socket.emit('resync');
    }
  }

  async #beat(): Promise<void> {
    const socket = this.#socket;
    const { engine } = socket.io;
    const sent = performance.now();
    const time = await socket
      .timeout(SILENCE_MS)
      .emitWithAck('clock')
      .catch(() => undefined);
    if (!socket.connected || engine !== socket.io.engine) return;
    // Closing the engine would wait for what is unsent.
    if (time === undefined) return void engine.transport?.close();
    const offset = this.#offset;
    const present = offset === undefined ? undefined : { offset, target: offset };
    this.#offset = correct(present, [sampleOf(sent, time, performance.now())])?.target;
    this.#next = setTimeout(() => void this.#beat(), BEAT_MS);
    if (!present) this.#heard();
  }
}
