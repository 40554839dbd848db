import {
  lagOf,
  LATEST_START_MS,
  MOST_EASED_MS,
  positionOf,
  rateFor,
  type Reel,
} from '../../../core/design/video-time';
import type { Instant, Milliseconds } from '../../../schemas/plain/duration';
import type { Clock } from '../../link/clock.svelte';
import { discard, takeElement } from './ready';

export interface Playing extends Reel {
  hash: string;
  /** When its first frame is due. */
  since: Instant;
  heard: boolean;
}

const STEER_MS = 40;
const RETRY_MS = 1_000;

/** How far ahead of the present a seek aims at first, and at most. */
const LEAD_MS = { least: 120, most: 5_000 };

/** A seek that ends later than this after the time that it aimed at is made again. */
const MISSED_MS = 60;

/** One airing of a video, kept to the server's clock. Its element is seen only once it has the frame that is due. */
export class Playback {
  #element: HTMLVideoElement;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lead = LEAD_MS.least;
  /** While it stands at a frame whose time has not come. */
  #aim: { from: Instant; at: Instant } | undefined;
  #failedAt: number | undefined;
  #told = false;
  #seen = false;
  /** Whether it must find the present before it is seen. */
  #joins: boolean;

  /** What else is in `holder` is an earlier airing, which stays until this one can be seen. */
  constructor(
    private readonly holder: HTMLElement,
    private readonly clock: Clock,
    private readonly playing: Playing,
    /** Hears when it has failed, and with nothing when it is seen again. */
    private readonly tell: (error: MediaError | undefined) => void,
  ) {
    this.#joins = clock.now() - playing.since > LATEST_START_MS;
    this.#element = this.#newElement();
    this.steer();
  }

  /** Leaves its frame standing, for the next airing to replace. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#element.onloadeddata = this.#element.onseeked = null;
    if (this.#seen) this.#element.pause();
    else discard(this.#element);
  }

  steer = (): void => {
    clearTimeout(this.#timer);
    const wait = this.#step();
    if (wait !== undefined) this.#timer = setTimeout(this.steer, wait);
  };

  #newElement(): HTMLVideoElement {
    const element = takeElement(this.playing.hash);
    element.loop = this.playing.loop;
    element.muted = !this.playing.heard;
    element.onloadeddata = element.onseeked = this.steer;
    element.style.opacity = '0';
    this.#seen = false;
    return this.holder.appendChild(element);
  }

  #reveal(): void {
    if (this.#seen) return;
    this.#seen = true;
    this.#joins = false;
    if (this.#told) this.tell(undefined);
    this.#told = false;
    this.#element.style.opacity = '';
    for (const other of this.holder.querySelectorAll('video')) if (other !== this.#element) discard(other);
  }

  /** Gives the time until it should look again, if anything is left to do. */
  #step(): Milliseconds | undefined {
    const { clock, playing } = this;
    const element = this.#element;
    const now = clock.now();
    const elapsed = now - playing.since;
    if (element.error) return this.#retry(element.error);
    if (!clock.watched) return void this.#rest(elapsed);
    if (element.readyState < element.HAVE_METADATA || element.seeking) return STEER_MS;
    // A video's first frame is often empty, so one that cannot move shows its middle.
    if (clock.still) return this.#stand(playing.length / 2);

    const aim = this.#aim;
    if (aim && now < aim.at) return Math.min(STEER_MS, aim.at - now);
    this.#aim = undefined;
    const lag = lagOf(playing, elapsed, element.currentTime * 1_000);
    const isOver = !playing.loop && elapsed >= playing.length;
    if (isOver && (element.paused || lag > MOST_EASED_MS)) return this.#stand(playing.length);
    if (Math.abs(lag) > (this.#joins ? MISSED_MS : MOST_EASED_MS)) {
      if (aim) this.#lead = Math.min(LEAD_MS.most, 1.5 * (now - aim.from));
      return this.#seekAhead(now);
    }
    if (element.readyState < element.HAVE_CURRENT_DATA) return STEER_MS;

    const rate = rateFor(lag, !element.muted);
    if (element.playbackRate !== rate) element.playbackRate = rate;
    if (element.paused && !element.ended) this.#play();
    this.#reveal();
    return STEER_MS;
  }

  #play(): void {
    const element = this.#element;
    element.play().catch((error: Error) => {
      // A browser other than OBS may refuse sound before a click, and the picture must go on without it.
      if (error.name === 'NotAllowedError') element.muted = true;
    });
  }

  /** A seek takes time, so it aims at a frame that is still to come, and waits there. */
  #seekAhead(now: Instant): Milliseconds {
    const at = now + this.#lead;
    this.#aim = { from: now, at };
    this.#element.pause();
    this.#element.currentTime = positionOf(this.playing, at - this.playing.since) / 1_000;
    return STEER_MS;
  }

  #stand(position: Milliseconds): Milliseconds | undefined {
    const element = this.#element;
    element.pause();
    const isThere = element.ended || Math.abs(element.currentTime * 1_000 - position) < 1;
    if (!isThere) element.currentTime = position / 1_000;
    if (!isThere || element.readyState < element.HAVE_CURRENT_DATA) return STEER_MS;
    return void this.#reveal();
  }

  /** While nobody can see the page. The frame at which it stops would be stale when it is next seen. */
  #rest(elapsed: Milliseconds): void {
    const element = this.#element;
    if (element.ended && elapsed >= this.playing.length) return;
    element.pause();
    this.#aim = undefined;
    this.#seen = false;
    this.#joins = true;
    for (const video of this.holder.querySelectorAll('video')) video.style.opacity = '0';
  }

  /** The file may be had from another node by now, or from the page's own copy. */
  #retry(error: MediaError): Milliseconds {
    if (!this.#told) this.tell(error);
    this.#told = true;
    this.#failedAt ??= performance.now();
    if (performance.now() - this.#failedAt < RETRY_MS) return STEER_MS;
    this.stop();
    this.#failedAt = this.#aim = undefined;
    this.#joins = true;
    this.#element = this.#newElement();
    return STEER_MS;
  }
}
