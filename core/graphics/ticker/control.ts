import type { EventType } from '../../../schemas/event-types';
import type { TickerSettings } from '../../../schemas/graphics/ticker/settings';
import type { Item, Ticker } from '../../../schemas/graphics/ticker/state';
import type { Instant } from '../../../schemas/plain/duration';
import type { Context } from '../../context';
import { equal, reuse } from '../../equal';
import { earliest } from '../../time/earliest';
import { emptiesAt, hasRunOut, rightOf } from './cells';
import { removeItems } from './items';
import { loopOf } from './loop';
import { measureTicker, remeasureItems } from './measure';
import { geometryOf, offsetAt } from './motion';
import { isPlayable } from './playable';
import { spanOf } from './span';
import { begin, relay, survivor } from './tape';
import { cellsOnScreen, itemsAt } from './view';

function logged(type: EventType, ticker: Ticker, context: Context): Ticker {
  context.log({ type, graphic: ticker.id });
  return ticker;
}

export function resume(ticker: Ticker, context: Context): Ticker {
  if (ticker.status !== 'paused') return ticker;
  return logged('ticker.resumed', relay(ticker, { ...ticker, status: 'running' }, context), context);
}

export function start(ticker: Ticker, context: Context): Ticker {
  if (ticker.status !== 'stopped') return resume(ticker, context);
  return logged('ticker.started', begin({ ...ticker, status: 'running' }, context.now), context);
}

export function pause(ticker: Ticker, context: Context): Ticker {
  if (ticker.status !== 'running') return ticker;
  return logged('ticker.paused', relay(ticker, { ...ticker, status: 'paused' }, context), context);
}

export function stop(ticker: Ticker, context: Context): Ticker {
  if (ticker.status === 'stopped') return ticker;
  return logged(
    'ticker.stopped',
    { ...ticker, items: itemsAt(ticker, context.now), status: 'stopped', tape: null },
    context,
  );
}

/** Makes a change to the items take effect behind what is on screen. */
export const withItems = (before: Ticker, after: Ticker, context: Context): Ticker =>
  before.items === after.items ? after : relay(before, after, context);

/** A new run that begins with the item being read, for when the old cells cannot stay. */
function beginAtReader(before: Ticker, after: Ticker, context: Context): Ticker {
  const cells = before.tape ? cellsOnScreen(before, before.tape, context.now) : [];
  const reading = cells[cells.length >> 1]?.item.id;
  const previous = before.items[before.items.findIndex(({ id }) => id === reading) - 1]?.id ?? null;
  const { items } = relay(before, { ...before, items: after.items }, context);
  return begin({ ...after, items }, context.now, survivor(previous, before.items, items));
}

export function removeNow(ticker: Ticker, id: string, context: Context): Ticker {
  // An item that was removed already may still be finishing its trip.
  const lingers =
    ticker.tape?.frozen.some(({ item }) => item.id === id) && !ticker.items.some((item) => item.id === id);
  const next = relay(ticker, lingers ? ticker : removeItems(ticker, [id]), context);
  if (!next.tape) return next;
  const isUp = (tape = next.tape) =>
    tape && cellsOnScreen(next, tape, context.now).some(({ item }) => item.id === id);
  if (next.settings.mode === 'flip' && isUp()) return beginAtReader(ticker, next, context);

  const gone = next.tape.frozen.findIndex(({ item }) => item.id === id);
  if (next.settings.mode === 'flip' && gone > 0) {
    // A flip that is about to come up is skipped, since a blank one would leave the band empty for a dwell.
    const frozen = next.tape.frozen.slice(0, gone);
    return { ...next, tape: { ...next.tape, frozen, origin: Math.max(...frozen.map(rightOf)) } };
  }
  const frozen = next.tape.frozen.map((cell) =>
    cell.item.id === id ? { ...cell, blank: true as const } : cell,
  );
  return { ...next, tape: { ...next.tape, frozen } };
}

/** Takes new settings, and measures again whatever depends on them or on the theme, and the `stale` items. */
export function configureTicker(
  ticker: Ticker,
  settings: TickerSettings,
  context: Context,
  stale: Iterable<Item> = [],
): Ticker {
  const metrics = reuse(ticker.metrics, measureTicker(settings, context));
  const restyled = metrics.typeface !== ticker.metrics.typeface;
  const items = remeasureItems(ticker.items, restyled ? ticker.items : stale, settings, context);
  if (settings === ticker.settings && metrics === ticker.metrics && items === ticker.items) return ticker;
  const next = { ...ticker, settings, metrics, items };
  if (!ticker.tape) return next;
  if (settings.mode !== ticker.settings.mode) return beginAtReader(ticker, next, context);
  const layout = (of: Ticker) => [geometryOf(of), of.metrics, of.settings.dwell];
  return items === ticker.items && equal(layout(ticker), layout(next)) ? next : relay(ticker, next, context);
}

/** Whether a cell that has yet to leave shows what the list no longer says. */
function holdsStaleCells(ticker: Ticker, now: Instant): boolean {
  const { tape } = ticker;
  if (!tape) return false;
  const { heading } = geometryOf(ticker);
  const { from, to } = spanOf(ticker);
  const offset = offsetAt(tape.legs, now);
  return tape.frozen
    .filter((cell) => (heading > 0 ? rightOf(cell) > offset + from : cell.left < offset + to))
    .some(({ item: shown }) => {
      const item = ticker.items.find(({ id }) => id === shown.id);
      if (!item || !isPlayable(item, true, now)) return true;
      return item.text !== shown.text || item.tag !== shown.tag || item.image !== shown.image;
    });
}

/** Called as it goes on or off air. A headline that was removed while off air must not come back with it. */
export function tickerAirChanged(before: Ticker, after: Ticker, context: Context): Ticker {
  if (after.status === 'stopped') return after.onAir ? start(after, context) : after;
  if (after.onAir && holdsStaleCells(before, context.now))
    return begin({ ...after, status: 'running' }, context.now);
  return relay(before, after, context);
}

export function tickerDue(ticker: Ticker): Instant | null {
  const { tape, onAir, emptied } = ticker;
  return earliest(tape && loopOf(ticker, tape).changesAt, onAir && !emptied ? emptiesAt(ticker) : null);
}

/** Lets items start and expire, and logs when the ticker leaves the picture for want of them, or returns. */
export function advanceTicker(ticker: Ticker, context: Context): Ticker {
  const changesAt = ticker.tape && loopOf(ticker, ticker.tape).changesAt;
  const next = changesAt !== null && changesAt <= context.now ? relay(ticker, ticker, context) : ticker;
  const emptied = next.onAir && hasRunOut(next, context.now);
  if (emptied === next.emptied) return next;
  if (next.onAir) context.log({ type: emptied ? 'ticker.emptied' : 'ticker.refilled', graphic: next.id });
  return { ...next, emptied };
}
