/** Where a video should be at a time, and how a player that is off gets back there. */
import type { Milliseconds } from '../../schemas/plain/duration';

export interface Reel {
  length: Milliseconds;
  loop: boolean;
}

export const positionOf = ({ length, loop }: Reel, elapsed: Milliseconds): Milliseconds =>
  loop ? Math.max(0, elapsed) % length : Math.min(length, Math.max(0, elapsed));

/** How far a player at `position` is behind, the short way round a loop. Negative if it is ahead. */
export function lagOf(reel: Reel, elapsed: Milliseconds, position: Milliseconds): Milliseconds {
  const lag = positionOf(reel, elapsed) - position;
  return reel.loop ? lag - reel.length * Math.round(lag / reel.length) : lag;
}

/** A page that hears of a take within this plays from the first frame. A later one joins the others where they are. */
export const LATEST_START_MS = 400;

/**
 * A player that is running makes up this much by speed. A seek decodes from the last key frame on, and would leave a computer
 * that is short of time further behind still.
 */
export const MOST_EASED_MS = 2_000;

/** A player's position is known no better than this. */
const TOLERANCE_MS = 6;

/** Ears notice a change of speed sooner than eyes. `within` is the time in which a lag would be gone. */
const EASING = { silent: { within: 150, most: 0.5 }, heard: { within: 400, most: 0.15 } };

/** The speed at which to play. It has few values, since each change costs a player some work. */
export function rateFor(lag: Milliseconds, heard: boolean): number {
  if (Math.abs(lag) <= TOLERANCE_MS) return 1;
  const { within, most } = EASING[heard ? 'heard' : 'silent'];
  return 1 + Math.round(Math.max(-most, Math.min(most, lag / within)) * 50) / 50;
}
