import { Clock } from '../../../overlay/link/clock.svelte';
import type { Instant } from '../../../schemas/plain/duration';

/** A clock that stands still, so that no page turns and no roll moves under the pointer. */
export class StillClock extends Clock {
  override readonly still = true;
  /** The stopped instant, on the timeline of the page's animations. */
  readonly #origin = performance.now();

  constructor(private readonly stopped: Instant) {
    super();
    this.known = true;
  }

  override now = (): Instant => this.stopped;
  override instant = (local: number): Instant => this.stopped + local - this.#origin;
  override local = (at: Instant): number => this.#origin + at - this.stopped;
  override at = () => () => undefined;

  /** Animations run by the page's own time. This holds those that began by this clock where it stopped, and ends the rest. */
  hold(element: Element): void {
    for (const animation of element.getAnimations({ subtree: true })) {
      if (animation.playState === 'paused') continue;
      const elapsed = this.#origin - Number(animation.startTime ?? Infinity);
      if (elapsed > 0) {
        animation.pause();
        animation.currentTime = elapsed;
      } else if (animation.effect?.getTiming().iterations !== Infinity) animation.finish();
    }
  }
}
