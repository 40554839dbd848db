/**
 * Frames that are fetched before any graphic wants them, since a cue may turn any graphic to any template. An OGraf
 * graphic in one is not made yet, so that uploading a faulty one runs as little of it as can be.
 */
import type { PackageFault } from '../../schemas/plain/package-page';
import type { Frame } from './frame';
import type { Loadable } from './wanted';

const MOST_SPARES = 12;
/** One that has been used is made again after this, when the entrance is over. */
const RESTOCK_MS = 2_000;

export class Spares {
  readonly #frames = new Map<string, Frame>();
  #wanted: Loadable[] = [];
  #busy = false;

  constructor(
    private readonly open: (loadable: Loadable) => Frame,
    private readonly tell: (owner: object, fault: PackageFault | undefined) => void,
  ) {}

  /** The likeliest first. */
  stock(wanted: Loadable[]): void {
    this.#wanted = [...new Map(wanted.map((one) => [one.key, one])).values()].slice(0, MOST_SPARES);
    for (const key of this.#frames.keys())
      if (!this.#wanted.some((one) => one.key === key)) this.#remove(key)?.close();
    // After the graphics have had their pick.
    this.#fillAfter(Promise.resolve());
  }

  /** Fetches every one anew. */
  renew(): void {
    for (const key of this.#frames.keys()) this.#remove(key)?.close();
    this.#fillAfter(Promise.resolve());
  }

  /** A spare if there is a sound one, and else a new frame. */
  frameFor(loadable: Loadable): Frame {
    const spare = this.#remove(loadable.key);
    this.#fillAfter(new Promise((resolve) => setTimeout(resolve, RESTOCK_MS)));
    return spare && !spare.closed ? spare : this.open(loadable);
  }

  #remove(key: string): Frame | undefined {
    const frame = this.#frames.get(key);
    this.#frames.delete(key);
    if (frame) this.tell(frame, undefined);
    return frame;
  }

  /** One at a time, so that what is on air keeps its share of the computer. */
  #fillAfter(wait: Promise<unknown>): void {
    if (this.#busy) return;
    this.#busy = true;
    void wait.then(() => {
      this.#busy = false;
      const next = this.#wanted.find(({ key }) => !this.#frames.has(key));
      if (next) this.#fillAfter(this.#add(next).prepared);
    });
  }

  #add(loadable: Loadable): Frame {
    const frame = this.open(loadable);
    this.#frames.set(loadable.key, frame);
    frame.ontrouble = () => {
      const { reason = '', stopped, unreached } = frame.trouble ?? {};
      if (unreached) {
        this.#remove(loadable.key);
        this.#fillAfter(Promise.resolve());
      } else if (stopped)
        this.tell(frame, { graphic: null, template: loadable.template.id, reason, stopped });
    };
    return frame;
  }
}
