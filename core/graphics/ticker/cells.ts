import type { Cell, Tape, Ticker } from '../../../schemas/graphics/ticker/state';
import type { Instant } from '../../../schemas/plain/duration';
import { loopOf, slotsFrom, type Slot } from './loop';
import { geometryOf, timeAt } from './motion';

export const rightOf = (cell: Cell): number => cell.left + cell.width;

/** The edge by which a cell enters. */
export const frontOf = (cell: Cell, heading: number): number => (heading > 0 ? cell.left : rightOf(cell));

/** Cells that stand left to right, in the order in which they enter. */
export const inTurn = (cells: Cell[], heading: number): Cell[] =>
  heading > 0 ? cells : [...cells].reverse();

/** Where the last of them to enter ends. */
export function endOf(cells: Cell[], heading: number): number | undefined {
  const last = cells.at(heading > 0 ? -1 : 0);
  return last && frontOf(last, -heading);
}

/** A place on the tape as a distance into its loop. */
export const distanceTo = (place: number, tape: Tape, heading: number): number =>
  (place - tape.origin) * heading;

export function cellOf({ item, start, width }: Slot, tape: Tape, heading: number): Cell {
  return { item, left: heading > 0 ? tape.origin + start : tape.origin - start - width, width };
}

/** The loop's slots that touch a stretch of the tape, in the order in which they enter. */
export function slotsBetween(ticker: Ticker, tape: Tape, from: number, to: number): Slot[] {
  const { heading } = geometryOf(ticker);
  const distances = [distanceTo(from, tape, heading), distanceTo(to, tape, heading)];
  const slots: Slot[] = [];
  for (const slot of slotsFrom(loopOf(ticker, tape), Math.min(...distances))) {
    if (slot.start > Math.max(...distances)) break;
    slots.push(slot);
  }
  return slots;
}

/** The cells that touch a stretch of the tape, left to right. */
export function cellsBetween(ticker: Ticker, tape: Tape, from: number, to: number): Cell[] {
  const { heading } = geometryOf(ticker);
  const frozen = tape.frozen.filter((cell) => rightOf(cell) > from && cell.left <= to);
  const looped = slotsBetween(ticker, tape, from, to).map((slot) => cellOf(slot, tape, heading));
  return heading > 0 ? [...frozen, ...looped] : [...looped.reverse(), ...frozen];
}

/** When the last item has left the screen; null if another always comes. */
export function emptiesAt(ticker: Ticker): Instant | null {
  const { tape } = ticker;
  if (!tape) return ticker.items.length === 0 ? 0 : null;
  const { length } = loopOf(ticker, tape);
  if (length === Infinity) return null;

  const { heading, laneLeft, laneRight } = geometryOf(ticker);
  const drawn = tape.frozen.filter(({ blank }) => !blank);
  const end = length > 0 ? tape.origin + heading * length : endOf(drawn, heading);
  if (end === undefined) return tape.laidAt;
  const at = timeAt(tape.legs, end - (heading > 0 ? laneLeft : laneRight), heading);
  return at === null ? null : Math.max(at, tape.laidAt);
}

export const hasRunOut = (ticker: Ticker, now: Instant): boolean => (emptiesAt(ticker) ?? Infinity) <= now;
