/** What a producer wants to know of each item: is it on screen, and if not, when? */
import type { Item, Ticker } from '../../../schemas/graphics/ticker/state';
import { SECOND, type Instant } from '../../../schemas/plain/duration';
import { distanceTo, frontOf, inTurn } from './cells';
import { cellWidth } from './layout';
import { loopOf, slotsFrom } from './loop';
import { entranceOf, geometryOf, offsetAt, paceOf } from './motion';
import { isPlayable } from './playable';
import { cellsOnScreen } from './view';

/** For each item that is on its way, the milliseconds of running until it enters; 0 while on screen. */
export function arrivals(ticker: Ticker, now: Instant): Map<string, number> {
  const waits = new Map<string, number>();
  const { tape } = ticker;
  if (!tape) return waits;
  const geometry = geometryOf(ticker);
  const { heading } = geometry;
  const edge = offsetAt(tape.legs, now) + entranceOf(geometry);
  const speed = paceOf(ticker);
  const note = (item: Item, distance: number) =>
    waits.has(item.id) || waits.set(item.id, (distance / speed) * SECOND);

  for (const { item, blank } of cellsOnScreen(ticker, tape, now)) if (!blank) note(item, 0);
  for (const cell of inTurn(tape.frozen, heading)) {
    const distance = (frontOf(cell, heading) - edge) * heading;
    if (distance > 0 && !cell.blank) note(cell.item, distance);
  }
  const from = distanceTo(edge, tape, heading);
  let budget = ticker.items.length + tape.next.length + 1;
  for (const { item, start } of slotsFrom(loopOf(ticker, tape), from)) {
    if (budget-- === 0) break;
    if (start > from) note(item, start - from);
  }
  return waits;
}

/** How long the items that can air take to go round once, in milliseconds. */
export function lapTime(ticker: Ticker, now: Instant): number {
  const playable = ticker.items.filter((item) => isPlayable(item, true, now));
  const length = playable.reduce((sum, item) => sum + cellWidth(item, ticker.settings, ticker.metrics), 0);
  return (length / paceOf(ticker)) * SECOND;
}
