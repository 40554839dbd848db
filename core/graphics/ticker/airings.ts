/** When a ticker's items come on screen. */
import type { Cell, Tape, Ticker } from '../../../schemas/graphics/ticker/state';
import type { Instant } from '../../../schemas/plain/duration';
import type { LogEntry } from '../../../schemas/state';
import type { AsRun } from '../behaviour';
import { cellOf, cellsBetween, distanceTo, frontOf, inTurn } from './cells';
import { loopOf, slotsFrom } from './loop';
import { entranceOf, geometryOf, offsetAt, paceOf, timeAt, type Geometry } from './motion';

/** When the tape brings a cell to the edge. That may be on any of its legs, since a turn lies a little ahead. */
function entersAt(cell: Cell, { legs }: Tape, geometry: Geometry, from: Instant): Instant | null {
  const offset = frontOf(cell, geometry.heading) - entranceOf(geometry);
  for (const [index, leg] of legs.entries()) {
    const until = legs[index + 1]?.at ?? Infinity;
    const at =
      leg.speed * geometry.heading > 0 && until > from ? timeAt([leg], offset, geometry.heading) : null;
    if (at !== null && at < until) return Math.max(at, leg.at, from);
  }
  return null;
}

/** The items that enter the screen from `from` on and before `to`. */
function airings(ticker: Ticker, from: Instant, to: Instant): LogEntry[] {
  const { tape } = ticker;
  if (!tape || !ticker.onAir || to <= from) return [];
  const geometry = geometryOf(ticker);
  const { heading, laneLeft, laneRight } = geometry;
  const [start = 0, end = 0] = [from, to].map((at) => offsetAt(tape.legs, at) + entranceOf(geometry));
  const speed = paceOf(ticker);
  const enters = (cell: Cell) =>
    (frontOf(cell, heading) - start) * heading >= 0 && (end - frontOf(cell, heading)) * heading > 0;
  return cellsBetween(ticker, tape, Math.min(start, end) - 1, Math.max(start, end) + 1)
    .filter((cell) => !cell.blank && enters(cell))
    .map((cell) => ({
      at: Math.min(to, entersAt(cell, tape, geometry, from) ?? to),
      type: 'item.aired',
      graphic: ticker.id,
      item: cell.item.id,
      text: cell.item.text,
      ...(cell.item.tag !== undefined && { tag: cell.item.tag }),
      durationMs: Math.round(((cell.width + laneRight - laneLeft) / speed) * 1_000),
    }));
}

/** The first instant at which `airings` from `from` on has something to say. */
function nextAiring(ticker: Ticker, from: Instant): Instant | null {
  const { tape } = ticker;
  if (!tape || !ticker.onAir) return null;
  const geometry = geometryOf(ticker);
  const { heading } = geometry;
  const edge = offsetAt(tape.legs, from) + entranceOf(geometry);
  const [first, second] = slotsFrom(loopOf(ticker, tape), distanceTo(edge, tape, heading));
  const cell = [
    ...inTurn(tape.frozen, heading),
    ...[first, second].flatMap((slot) => (slot ? cellOf(slot, tape, heading) : [])),
  ].find((candidate) => !candidate.blank && (frontOf(candidate, heading) - edge) * heading >= 0);
  const at = cell ? entersAt(cell, tape, geometry, from) : null;
  return at === null ? null : at + 1;
}

/** A very fast crawl is logged several items at a time. */
const GATHER_MS = 250;

export const tickerAsRun: AsRun<Ticker> = {
  between: (ticker, { from, onAirTo }) => airings(ticker, from, onAirTo),
  next(ticker, from) {
    const at = nextAiring(ticker, from);
    return at === null ? null : Math.max(at, from + GATHER_MS);
  },
};
