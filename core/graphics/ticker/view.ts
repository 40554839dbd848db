import type { Cell, Item, Tape, Ticker } from '../../../schemas/graphics/ticker/state';
import type { Instant } from '../../../schemas/plain/duration';
import { oneLine } from '../../../schemas/plain/one-line';
import { cellsBetween, hasRunOut } from './cells';
import { countPlays } from './freeze';
import { pageCount } from './layout';
import { entranceOf, geometryOf, offsetAt, timeAt } from './motion';
import { paginate } from './pages';

export interface TickerView {
  status: Ticker['status'];
  /** On screen, left to right; `x` is on the canvas. */
  cells: { item: string; x: number; width: number }[];
  /** Whether the ticker has nothing left to show, and so is out of the picture until its next item. */
  empty: boolean;
}

export function cellsOnScreen(ticker: Ticker, tape: Tape, now: Instant): Cell[] {
  const { laneLeft, laneRight } = geometryOf(ticker);
  const offset = offsetAt(tape.legs, now);
  return cellsBetween(ticker, tape, offset + laneLeft, offset + laneRight);
}

export function viewTicker(ticker: Ticker, now: Instant): TickerView {
  const { tape, settings, metrics } = ticker;
  const offset = tape ? offsetAt(tape.legs, now) : 0;
  const cells = (tape ? cellsOnScreen(ticker, tape, now) : [])
    .filter(({ blank }) => !blank)
    .map(({ item, left, width }) =>
      settings.mode === 'flip'
        ? { item: item.id, x: settings.box.x + metrics.laneLeft, width: metrics.laneRight - metrics.laneLeft }
        : { item: item.id, x: Math.round((settings.box.x + left - offset) * 100) / 100, width },
    );
  return { status: ticker.status, cells, empty: hasRunOut(ticker, now) };
}

/** The items, with their airings counted up to now. */
export function itemsAt(ticker: Ticker, now: Instant): Item[] {
  const { tape } = ticker;
  if (!tape) return ticker.items;
  return countPlays(ticker, tape, offsetAt(tape.legs, now) + entranceOf(geometryOf(ticker)), ticker.items);
}

export interface FlipView {
  /** The item that is up, holding only the text of its present page. */
  item: (Item & { wholeText: string }) | null;
  since: Instant;
  until: Instant | null;
}

export function viewFlip(ticker: Ticker, now: Instant): FlipView {
  const { tape } = ticker;
  if (!tape) return { item: null, since: now, until: null };
  const offset = offsetAt(tape.legs, Math.max(now, tape.startedAt));
  // The tape may be paused or resumed before it gets there.
  const turn = tape.legs.find(({ at }) => at > now)?.at;
  const reaches = (place: number) => turn ?? timeAt(tape.legs, place, 1);
  const [cell] = cellsBetween(ticker, tape, offset, offset);
  if (!cell) return { item: null, since: now, until: offset < tape.origin ? reaches(tape.origin) : null };

  const pages = paginate(
    oneLine(cell.item.text),
    pageCount(cell.item, ticker.window?.band ?? ticker.metrics),
  );
  const length = cell.width / pages.length;
  const page = Math.floor((offset - cell.left) / length);
  const start = cell.left + page * length;
  return {
    item: { ...cell.item, text: pages[page] ?? '', wholeText: cell.item.text },
    since: now - (offset - start),
    until: reaches(start + length),
  };
}

type ItemView = Omit<Item, 'em' | 'aspect'>;

/** An item as the API answers it. */
export function viewItem({ em: _em, aspect: _aspect, ...item }: Item): ItemView {
  return item.plays === undefined ? item : { played: 0, ...item };
}

export const viewItems = (ticker: Ticker, now: Instant): ItemView[] => itemsAt(ticker, now).map(viewItem);
