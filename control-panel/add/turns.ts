const TURN_MS = 1_100;

/** Each thumbnail of a package is a frame, in which others' code runs. */
export const MOST_FRAMES = 3;

/** Has the thumbnails in sight make their entrances again one at a time, so that a computer which is streaming draws few at once. */
export class Turns {
  #waiting = new Map<Element, () => void>();

  #framed = new Set<() => void>();

  /** Makes room for one more frame by ending the oldest. */
  makeRoom(end: () => void): void {
    this.#framed.delete(end);
    this.#framed.add(end);
    for (const oldest of [...this.#framed].slice(0, -MOST_FRAMES)) {
      this.#framed.delete(oldest);
      oldest();
    }
  }

  /** Returns a function that leaves the queue. */
  join(thumbnail: Element, replay: () => void): () => void {
    this.#waiting.set(thumbnail, replay);
    return () => void this.#waiting.delete(thumbnail);
  }

  /** Plays the first in the queue, or the one inside an element, and sends it to the back. */
  give(within?: Element): void {
    const next = [...this.#waiting].find(([thumbnail]) => within?.contains(thumbnail) ?? true);
    if (!next) return;
    const [thumbnail, replay] = next;
    this.#waiting.delete(thumbnail);
    this.#waiting.set(thumbnail, replay);
    replay();
  }

  /** Returns a function that stops. For someone who has asked for less motion, only pointing plays one. */
  run(): () => void {
    const still = matchMedia('(prefers-reduced-motion: reduce)');
    const timer = setInterval(() => still.matches || document.hidden || this.give(), TURN_MS);
    return () => clearInterval(timer);
  }
}
