import type { Cell, Item, Tape, Ticker } from '../../../schemas/graphics/ticker/state';
import { cellOf, distanceTo, frontOf, inTurn, rightOf, slotsBetween } from './cells';
import { loopOf, playsUpTo, slotsFrom } from './loop';
import { geometryOf } from './motion';

/** The items with the airings counted that begin in the loop up to a place on the tape. */
export function countPlays(ticker: Ticker, tape: Tape, place: number, items: Item[]): Item[] {
  const plays = playsUpTo(loopOf(ticker, tape), distanceTo(place, tape, geometryOf(ticker).heading));
  if (plays.size === 0) return items;
  return items.map((item) => {
    const count = plays.get(item.id);
    return count && item.plays !== undefined ? { ...item, played: (item.played ?? 0) + count } : item;
  });
}

export type Frozen = Pick<Tape, 'frozen' | 'next' | 'led' | 'after'>;

/**
 * Pins the cells on a stretch of the tape, and says where the list carries on behind them. Cells
 * that have left it are dropped, which is what keeps the state bounded.
 */
export function freeze(ticker: Ticker, tape: Tape, from: number, to: number): Frozen {
  const { heading } = geometryOf(ticker);
  const loop = loopOf(ticker, tape);
  const cells = slotsBetween(ticker, tape, from, to).map((slot) => cellOf(slot, tape, heading));
  const kept = (cell: Cell) => (heading > 0 ? rightOf(cell) > from : cell.left < to);
  const old = tape.frozen.filter(kept);
  const frozen = heading > 0 ? [...old, ...cells] : [...cells.reverse(), ...old];

  const reach = Math.min(distanceTo(heading > 0 ? to : from, tape, heading), loop.length - 1);
  const [last] = reach < 0 ? [] : slotsFrom(loop, reach);
  if (!last) return { frozen, next: tape.next, led: tape.led, after: tape.after };
  if (!last.leading) return { frozen, next: [], led: [], after: last.item.id };
  const gone = tape.next.indexOf(last.item.id) + 1;
  return { frozen, next: tape.next.slice(gone), led: tape.next.slice(0, gone), after: tape.after };
}

/** Gives the cells that begin past a place back to the list, but for those whose turn has been counted. */
export function thaw(ticker: Ticker, tape: Tape, place: number): Tape {
  const { heading } = geometryOf(ticker);
  const cells = inTurn(tape.frozen, heading);
  const stays = (cell: Cell) =>
    (frontOf(cell, heading) - place) * heading <= 0 || !!cell.item.breaking || cell.item.plays !== undefined;
  const count = cells.map(stays).lastIndexOf(true) + 1;
  const freed = cells.slice(count);
  if (!freed[0]) return tape;
  const next = freed
    .map(({ item }) => ticker.items.findIndex(({ id }) => id === item.id))
    .find((index) => index >= 0);
  return {
    ...tape,
    frozen: inTurn(cells.slice(0, count), heading),
    origin: frontOf(freed[0], heading),
    after: next === undefined ? tape.after : (ticker.items[next - 1]?.id ?? null),
  };
}
