import type { Item, Ticker } from '../../../schemas/graphics/ticker/state';
import type { Context } from '../../context';
import {
  fieldsDelta,
  listDelta,
  revertList,
  type ListDelta,
  type ListShape,
  type Tally,
} from '../../history/delta';
import type { Undo } from '../behaviour';
import { configureTicker, pause, start, stop, withItems } from './control';
import { measureItem } from './measure';

export interface TickerChanges {
  items?: ListDelta<Item>;
  status?: { before: Ticker['status']; after: Ticker['status'] };
}

/** What measuring and airing write on an item is nobody's change. */
const DERIVED = ['em', 'aspect', 'played'];

const ITEMS: ListShape<Item> = { keyOf: ({ id }) => id, compare: (a, b) => fieldsDelta(a, b, DERIVED) };

function revertItems(ticker: Ticker, delta: ListDelta<Item>, context: Context, tally: Tally): Ticker {
  const present = new Set(ticker.items);
  const items = revertList(ticker.items, delta, ITEMS, tally).map((item) =>
    present.has(item) ? item : measureItem(item, ticker.settings, context),
  );
  const next = withItems(ticker, { ...ticker, items }, context);
  if (!next.tape) return next;
  // What "remove now" blanked is drawn again.
  const back = new Set(delta.displaced.map(({ key }) => key));
  const frozen = next.tape.frozen.map(({ blank, ...cell }) =>
    blank && !back.has(cell.item.id) ? { ...cell, blank } : cell,
  );
  return { ...next, tape: { ...next.tape, frozen } };
}

export const tickerUndo: Undo<Ticker, TickerChanges> = {
  changes(before, after) {
    const items = listDelta(before.items, after.items, ITEMS);
    return {
      ...(items && { items }),
      ...(before.status !== after.status && { status: { before: before.status, after: after.status } }),
    };
  },
  revert(ticker, settings, { items, status }, context, tally) {
    const configured = configureTicker(ticker, settings, context);
    const next = items ? revertItems(configured, items, context, tally) : configured;
    if (!status) return next;
    if (next.status !== status.after) {
      tally.kept++;
      return next;
    }
    if (status.before === 'stopped') return stop(next, context);
    return status.before === 'running' ? start(next, context) : pause(start(next, context), context);
  },
  isWork: ({ items }) => items !== undefined,
  // Showing a ticker starts it, but one that was on air and stopped or paused comes back so.
  shown({ status }, ticker, context) {
    if (status === 'running') return ticker;
    return status === 'stopped' ? stop(ticker, context) : pause(ticker, context);
  },
};
