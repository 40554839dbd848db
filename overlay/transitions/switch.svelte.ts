import { equal } from '../../core/equal';
import { lengthOf } from '../../core/look/transitions';
import type { Instant } from '../../schemas/plain/duration';
import type { Transition } from '../../schemas/transition';
import type { StageContext } from '../context';
import { whenDecoded } from '../decoding';

interface Wanted<Value> {
  /** What is to be shown; null for an empty box. */
  value: Value | null;
  /** A value with an equal identity replaces the present one in place. */
  identity: unknown;
  /** When it changed. */
  at: Instant;
  transition: Transition;
  images: string[];
}

export interface Move {
  transition: Transition;
  /** On the timeline of the page's animations. */
  startTime: number;
}

interface Shown<Value> {
  key: number;
  value: Value;
}

/** Pages that hear of a change within a frame all move in step; a later one starts late instead of skipping ahead. */
const FRAME = 17;

/** A change that reaches the page this long after its transition should have ended is history, and is not replayed. */
const GRACE_MS = 750;

/**
 * Gets from what is shown to what is wanted, one transition at a time. Changes that come during a
 * transition wait for its end, and only the last of them is shown, so no layer is ever cut short.
 */
export class Switch<Value> {
  current = $state.raw<Shown<Value> | null>(null);
  outgoing = $state.raw<Shown<Value> | null>(null);
  move = $state.raw<Move>();

  #identity: unknown = null;
  #next: (Wanted<Value> & { animated: boolean }) | undefined;
  #key = 0;
  #cancelFinish: (() => void) | undefined;

  constructor(private readonly stage: StageContext) {}

  want(wanted: Wanted<Value>, settled: boolean): void {
    const { clock, openedAt } = this.stage;
    const identity = wanted.value === null ? null : wanted.identity;
    const timely = wanted.at >= openedAt && clock.now() - wanted.at < lengthOf(wanted.transition) + GRACE_MS;
    const waiting = this.#next && equal(this.#next.identity, identity) ? this.#next.animated : undefined;
    this.#next = { ...wanted, identity, animated: waiting ?? (timely && !settled) };
    this.step();
  }

  /** Goes on as far as the time allows. */
  step = (): void => {
    const { clock } = this.stage;
    if (this.move && (!clock.watched || clock.now() >= this.#endOf(this.move))) this.#finish();
    const next = this.#next;
    if (next && equal(next.identity, this.#identity)) {
      if (this.current && next.value !== null) this.current = { key: this.current.key, value: next.value };
      this.#next = undefined;
    } else if (next && !this.move) {
      const decoding = whenDecoded(next.images);
      if (decoding) void decoding.then(this.step);
      else this.#begin(next, next.animated && clock.watched && lengthOf(next.transition) > 0);
    }
    this.#cancelFinish?.();
    this.#cancelFinish = this.move && clock.at(this.#endOf(this.move), this.step);
  };

  close(): void {
    this.#next = undefined;
    this.#cancelFinish?.();
  }

  #endOf({ startTime, transition }: Move): Instant {
    return this.stage.clock.instant(startTime) + lengthOf(transition);
  }

  #begin({ value, identity, at, transition }: Wanted<Value>, animated: boolean): void {
    const { clock } = this.stage;
    const now = clock.now();
    this.outgoing = animated ? this.current : null;
    this.current = value === null ? null : { key: ++this.#key, value };
    this.move = animated
      ? { transition, startTime: clock.local(Math.min(now, Math.max(at, now - FRAME))) }
      : undefined;
    this.#identity = identity;
    this.#next = undefined;
  }

  #finish(): void {
    this.outgoing = null;
    this.move = undefined;
  }
}
