/** Loaded only by an overlay with `?delay=`. */
import { DelayLine } from '../../core/patch/delay-line';
import type { Show } from '../../schemas/state';
import type { Link } from './link.svelte';

/** The show as it was at the time of a link's clock, which runs behind. */
export class Delayed {
  show = $state.raw<Show | null>();
  /** Whether it draws nothing, because the server does not know the show as it was that long ago. */
  awaitsPast = $state(false);

  readonly #line = new DelayLine();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly link: Link) {
    link.socket.on('snapshot', (snapshot) => {
      this.#line.hearSnapshot(snapshot);
      this.#step();
    });
    link.socket.on('patch', (patch) => {
      this.#line.hearPatch(patch);
      this.#step();
    });
    $effect.root(() => {
      $effect(() => {
        void link.clock.epoch;
        this.#step();
      });
    });
  }

  #step = (): void => {
    const { clock } = this.link;
    const line = this.#line;
    if (!clock.known) return;
    const now = clock.now();
    line.advance(now, now + clock.delay);
    this.show = line.show;
    this.awaitsPast = line.show === undefined && line.nextAt !== undefined;
    clearTimeout(this.#timer);
    // Not the clock's own timer, which may hold a change back by a frame.
    if (line.nextAt !== undefined) this.#timer = setTimeout(this.#step, Math.ceil(line.nextAt - clock.now()));
  };
}
