/** Keeps the reader's place when the box, the font or the size changes under a running crawl. */
import type { Cell, Ticker } from '../../../schemas/graphics/ticker/state';
import type { Box } from '../../../schemas/plain/box';
import type { Instant } from '../../../schemas/plain/duration';
import type { Context } from '../../context';
import { reuse } from '../../equal';
import { rightOf } from './cells';
import { cellWidth, contentWidth } from './layout';
import { measureItem } from './measure';
import { geometryOf } from './motion';
import { isPlayable } from './playable';
import { spanOf } from './span';

const centreOf = ({ metrics }: Ticker): number => (metrics.laneLeft + metrics.laneRight) / 2;

/** A cell whose picture has since been removed from the show keeps the room that it had. */
function remeasured(cell: Cell, before: Ticker, after: Ticker, context: Context): Cell {
  if (before.metrics.typeface === after.metrics.typeface) return cell;
  const { em } = measureItem({ ...cell.item, image: undefined }, after.settings, context);
  return { ...cell, item: { ...cell.item, em } };
}

/** New widths, laid so that the point in the middle of the lane stays there. */
function repack(old: Cell[], cells: Cell[], before: Ticker, after: Ticker, offset: number): Cell[] {
  const middle = offset + centreOf(before);
  const reading = old.find((cell) => rightOf(cell) > middle) ?? old.at(-1);
  let end = 0;
  let shift = 0;
  const packed = cells.map((cell, index) => {
    const previous = old[index - 1];
    const left = end + (previous ? cell.left - rightOf(previous) : 0);
    const width = cellWidth(cell.item, after.settings, after.metrics);
    end = left + width;
    if (old[index] === reading) {
      const share = Math.min(1, Math.max(0, (middle - cell.left) / cell.width));
      const beside = cell.left + share * cell.width - middle;
      shift = Math.round(offset + centreOf(after) + beside - (left + share * width));
    }
    return { ...cell, left, width };
  });
  return packed.map((cell) => ({ ...cell, left: cell.left + shift }));
}

/** Whether the cells have reached the side where they leave, in every layout. Until then, none may be put before them. */
export function isFull(cells: Cell[], ticker: Ticker, offset: number, west: boolean): boolean {
  const { from, to } = spanOf(ticker);
  return cells.some((cell) => (west ? cell.left <= offset + from : rightOf(cell) >= offset + to));
}

/** Fills the side where cells leave with the items that went before, out to a place on the tape. */
export function backfill(cells: Cell[], ticker: Ticker, place: number, now: Instant): Cell[] {
  const { heading } = geometryOf(ticker);
  let edge = cells.at(heading > 0 ? 0 : -1);
  const short = (cell: Cell) => (heading > 0 ? cell.left > place : rightOf(cell) < place);
  if (!edge || !short(edge)) return cells;

  const items = ticker.items.filter((item) => item.plays === undefined && isPlayable(item, true, now));
  const first = edge.item.id;
  let index = Math.max(
    0,
    items.findIndex(({ id }) => id === first),
  );
  const added: Cell[] = [];
  while (short(edge)) {
    index = (index + items.length - 1) % items.length;
    const item = items[index];
    if (!item) break;
    const width = cellWidth(item, ticker.settings, ticker.metrics);
    edge = { item, left: heading > 0 ? edge.left - width : rightOf(edge), width };
    added.push(edge);
  }
  return heading > 0 ? [...added.reverse(), ...cells] : [...cells, ...added];
}

/** Moves the other layouts' windows with the cells, so that the point in the middle of each stays there. */
export function carriedWindows(ticker: Ticker, old: Cell[], cells: Cell[], offset: number): Ticker {
  if (!ticker.windows || ticker.settings.mode === 'flip') return ticker;
  const backfilled = geometryOf(ticker).heading > 0 ? cells.length - old.length : 0;
  const windows = ticker.windows.map((window) => {
    const middle = offset + window.left + window.width / 2;
    const was = old.find((cell) => rightOf(cell) > middle) ?? old.at(-1);
    const cell = was && cells[old.indexOf(was) + backfilled];
    if (!cell || (cell.left === was.left && cell.width === was.width)) return window;
    const carried = cell.left + ((middle - was.left) * cell.width) / was.width;
    return { ...window, left: window.left + carried - middle };
  });
  return { ...ticker, windows: reuse(ticker.windows, windows) };
}

/** A box that is stretched by its left edge leaves the text where it is on the canvas; one that is moved takes it along. */
export const stretchOf = (from: Box, to: Box): number =>
  from.width !== to.width && to.x < from.x + from.width && from.x < to.x + to.width ? from.x - to.x : 0;

/** `offset` is where the box's left edge is on the tape now. */
export function refit(
  frozen: Cell[],
  before: Ticker,
  after: Ticker,
  offset: number,
  context: Context,
): Cell[] {
  const cells = frozen.map((cell) => remeasured(cell, before, after, context));
  if (after.settings.mode === 'flip') return cells;

  const resized = cells.some(
    (cell, index) =>
      contentWidth(cell.item, after.metrics) !==
      contentWidth(frozen[index]?.item ?? cell.item, before.metrics),
  );
  const from = before.settings.box;
  const to = after.settings.box;
  if (!resized && from.width === to.width) return cells;

  const stretch = Math.round(stretchOf(from, to));
  const placed = resized
    ? repack(frozen, cells, before, after, offset)
    : cells.map((cell) => ({ ...cell, left: cell.left + stretch }));

  const west = geometryOf(after).heading > 0;
  return isFull(frozen, before, offset, west)
    ? backfill(placed, after, west ? offset : offset + to.width, context.now)
    : placed;
}
