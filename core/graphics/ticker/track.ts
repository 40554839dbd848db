/** What a page needs to draw a crawl: which cells to hold, and how the strip that carries them moves. */
import type { Cell, Leg, Tape, Ticker } from '../../../schemas/graphics/ticker/state';
import { HOUR, SECOND, type Instant } from '../../../schemas/plain/duration';
import { cellsBetween, rightOf } from './cells';
import { geometryOf, offsetAt, sweep, timeAt } from './motion';

/** A page that heard of a turn too late glides into place if it is within this many pixels. */
const MARGIN = 160;
const GLIDE_MS = 600;

/** Cells are in place at least this long before they enter, so a stalled script leaves no hole. */
const READY_MS = SECOND;

/** Waking costs a page far more than a cell does, so each time it lays cells for this long, or this far. */
const AHEAD = { ms: 8 * SECOND, pixels: 1_000 };
/** The frame that is being drawn may be older than the script's clock, and still hold a cell that has left. */
const LINGER_MS = 250;
const SHORTEST_SLEEP = 250;
const LONGEST_SLEEP = 30 * SECOND;

export interface Nearby {
  cells: Cell[];
  /** When another cell comes near. Those that have left are dropped then too. */
  until: Instant | null;
}

export function nearbyCells(ticker: Ticker, tape: Tape, now: Instant): Nearby {
  const { heading, laneLeft, laneRight, speed } = geometryOf(ticker);
  const ahead = Math.max(SHORTEST_SLEEP, Math.min(AHEAD.ms, (AHEAD.pixels / Math.abs(speed)) * SECOND));
  const [least, greatest] = sweep(tape.legs, now - LINGER_MS, now + READY_MS + ahead);
  const cells = cellsBetween(ticker, tape, least + laneLeft - MARGIN, greatest + laneRight + MARGIN);
  if (tape.legs.some(({ at }) => at > now)) return { cells, until: now + SHORTEST_SLEEP };
  if (speed === 0) return { cells, until: null };

  const [first, last] = [cells[0], cells.at(-1)];
  if (!first || !last) return { cells, until: now + SHORTEST_SLEEP };
  const reaches = (offset: number) => timeAt(tape.legs, offset, heading) ?? Infinity;
  const enters =
    reaches(heading > 0 ? rightOf(last) - laneRight - MARGIN : first.left - laneLeft + MARGIN) - READY_MS;
  return { cells, until: Math.max(now + SHORTEST_SLEEP, Math.min(enters, now + LONGEST_SLEEP)) };
}

export interface Point {
  /** Milliseconds from the start of the track. */
  after: number;
  offset: number;
}

export const TRACK_MS = HOUR;

/** The tape's offset from now on, as points with straight lines between. `shown` is where the page has it. */
export function trackOf(legs: Leg[], now: Instant, shown?: number): Point[] {
  const gap = shown === undefined ? 0 : shown - offsetAt(legs, now);
  const error = Math.abs(gap) <= MARGIN ? gap : 0;
  const turns = legs.map(({ at }) => at - now).filter((after) => after > 0 && after < TRACK_MS);
  const times = [...new Set([0, ...turns, GLIDE_MS, ...(legs.at(-1)?.speed ? [TRACK_MS] : [])])].sort(
    (a, b) => a - b,
  );
  return times.map((after) => ({
    after,
    offset: offsetAt(legs, now + after) + error * Math.max(0, 1 - after / GLIDE_MS),
  }));
}

export function offsetOnTrack(track: Point[], after: number): number | undefined {
  const index = track.findIndex((point) => point.after >= after);
  const [from, to] = [track[index - 1], track[index] ?? track.at(-1)];
  if (!from || !to) return to?.offset;
  return from.offset + ((to.offset - from.offset) * (after - from.after)) / (to.after - from.after);
}
