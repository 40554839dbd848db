import type { Leg, Ticker } from '../../../schemas/graphics/ticker/state';
import { SECOND, type Instant } from '../../../schemas/plain/duration';

/** A change of motion takes effect this far ahead, so that every page has it in time to turn at the same spot. */
export const LEAD_MS = 100;

/** How far a page's picture may be from the server's, ahead or behind, without an edit showing. */
export const SLACK_MS = 500;

/** A flip is a tape too: its cells are as wide as they last in milliseconds, and its screen is a point. */
export interface Geometry {
  /** 1 while the screen travels to the right along the tape, which is a crawl heading west. */
  heading: 1 | -1;
  speed: number;
  width: number;
  laneLeft: number;
  laneRight: number;
}

export function geometryOf({ settings, metrics, status, window }: Ticker): Geometry {
  const moving = status === 'running' ? 1 : 0;
  if (settings.mode === 'flip')
    return { heading: 1, speed: moving * SECOND, width: 0, laneLeft: 0, laneRight: 0 };
  const heading = settings.direction === 'west' ? 1 : -1;
  const { band = metrics, left = 0, scale = 1 } = window ?? {};
  return {
    heading,
    speed: moving && heading * settings.rate,
    width: settings.box.width,
    laneLeft: left + band.laneLeft / scale,
    laneRight: left + band.laneRight / scale,
  };
}

/** Where cells come on screen, from the box's left edge. */
export const entranceOf = ({ heading, laneLeft, laneRight }: Geometry): number =>
  heading > 0 ? laneRight : laneLeft;

/** How fast it moves while it runs, whichever way. */
export const paceOf = (ticker: Ticker): number =>
  Math.abs(geometryOf({ ...ticker, status: 'running' }).speed);

function legAt(legs: Leg[], at: Instant): Leg {
  return legs.reduce((current, leg) => (leg.at <= at ? leg : current));
}

export function offsetAt(legs: Leg[], at: Instant): number {
  const leg = legAt(legs, at);
  return leg.offset + (leg.speed * (at - leg.at)) / SECOND;
}

/** The least and the greatest offset between two instants. */
export function sweep(legs: Leg[], from: Instant, to: Instant): [number, number] {
  const turns = legs.filter(({ at }) => at > from && at < to).map(({ offset }) => offset);
  const offsets = [offsetAt(legs, from), offsetAt(legs, to), ...turns];
  return [Math.min(...offsets), Math.max(...offsets)];
}

/** When the tape, as it last was steered, gets to an offset; null if it is paused short of it. */
export function timeAt(legs: Leg[], offset: number, heading: number): Instant | null {
  const leg = legAt(legs, Infinity);
  if (leg.speed === 0) return (offset - leg.offset) * heading <= 0 ? leg.at : null;
  return Math.ceil(leg.at + ((offset - leg.offset) / leg.speed) * SECOND);
}

export function steer(legs: Leg[], speed: number, now: Instant): Leg[] {
  if (legAt(legs, Infinity).speed === speed) return legs;
  const at = now + LEAD_MS;
  const current = legs.slice(legs.indexOf(legAt(legs, now - SLACK_MS))).filter((leg) => leg.at < at);
  return [...current, { at, offset: offsetAt(legs, at), speed }];
}
