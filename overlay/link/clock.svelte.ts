import {
  correct,
  ease,
  EASING,
  quickest,
  sampleOf,
  type Correction,
  type Sample,
} from '../../core/clock-offset';
import type { Instant, Milliseconds } from '../../schemas/plain/duration';

const TRIPS = 6;
const LONGEST_SLEEP = 3_600_000;
const FRAME = 1_000 / 60;

/** The server's clock, as this page reckons it. It never takes the time from the computer's own date. */
export class Clock {
  /** Rises whenever what was computed from the time must be computed again. */
  epoch = $state(0);
  known = $state(false);
  /** Whether it stands, as the designer's does. */
  readonly still: boolean = false;
  /** From the last measurement, in milliseconds. `error` is the most by which `now` can be wrong. */
  accuracy = $state.raw<{ roundTrip: number; error: number }>();

  #correction: Correction | undefined;
  #easing: ReturnType<typeof setTimeout> | undefined;
  #sourceVisible = true;
  #lastSync = 0;

  /** It runs behind the server's by `delay`. */
  constructor(readonly delay: Milliseconds = 0) {
    document.addEventListener('visibilitychange', () => this.epoch++);
    window.addEventListener('obsSourceVisibleChanged', (event) => {
      this.#sourceVisible = (event as CustomEvent<{ visible?: boolean } | null>).detail?.visible !== false;
      this.epoch++;
    });
  }

  /** False while nobody can see the page, which then changes by cuts, so that it is never caught halfway. */
  get watched(): boolean {
    return this.#sourceVisible && !document.hidden;
  }

  now(): Instant {
    return this.instant(performance.now());
  }

  /** The instant of a time on the timeline of the page's animations. */
  instant(local: number): Instant {
    return local + (this.#correction?.offset ?? 0);
  }

  /** An instant on the timeline of the page's animations. */
  local(at: Instant): number {
    return at - (this.#correction?.offset ?? 0);
  }

  /** Calls back at about an instant, at most once a frame. Returns a function that cancels. */
  at(instant: Instant, callback: () => void): () => void {
    const delay = Math.min(LONGEST_SLEEP, Math.ceil(instant - this.now()));
    const timer = setTimeout(callback, Math.max(FRAME, delay));
    return () => clearTimeout(timer);
  }

  /** Measures the offset. `ask` gives the server's time, and rejects when the server is away. */
  async sync(ask: () => Promise<Instant>): Promise<void> {
    const sync = ++this.#lastSync;
    const samples: Sample[] = [];
    try {
      while (samples.length < TRIPS) {
        const sent = performance.now();
        samples.push(sampleOf(sent, (await ask()) - this.delay, performance.now()));
      }
    } catch {
      // The trips that were made still count.
    }
    // Trips from before a sleep must not overrule those after it.
    if (sync !== this.#lastSync) return;
    this.#adopt(correct(this.#correction, samples));
    const best = quickest(samples);
    const offset = this.#correction?.offset ?? 0;
    if (best)
      this.accuracy = {
        roundTrip: best.roundTrip,
        error: Math.abs(best.offset - offset) + best.roundTrip / 2,
      };
  }

  #adopt(correction: Correction | undefined): void {
    if (!correction || correction === this.#correction) return;
    if (correction.offset !== this.#correction?.offset) this.epoch++;
    this.#correction = correction;
    this.known = true;
    clearTimeout(this.#easing);
    if (correction.offset === correction.target) return;
    this.#easing = setTimeout(() => this.#adopt(ease(correction)), EASING.interval);
  }
}
