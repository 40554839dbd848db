import type { Item, Ticker } from '../../../schemas/graphics/ticker/state';
import { limits } from '../../../schemas/plain/limits';
import { fieldsDelta, listDelta, revertList, type ListDelta, type ListShape } from '../../history/delta';
import { Refusal } from '../../refusal';
import type { Undo, UndoContext } from '../behaviour';
import { configureTicker, pause, start, stop, withItems } from './control';
import { settledItems } from './feed';
import { requireSound } from './items';
import { measureItem } from './measure';

export interface TickerChanges {
  items?: ListDelta<Item>;
  status?: { before: Ticker['status']; after: Ticker['status'] };
}

/** What measuring and airing write on an item is nobody's change. */
const DERIVED = ['em', 'aspect', 'played'];

const ITEMS: ListShape<Item> = { keyOf: ({ id }) => id, compare: (a, b) => fieldsDelta(a, b, DERIVED) };

/** An item that an undo has pieced together, measured. Nothing, if the pieces make none that a command could have made. */
function soundItem(item: Item, ticker: Ticker, context: UndoContext): Item[] {
  try {
    requireSound(item);
    return [measureItem(item, ticker.settings, context)];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    context.tally.kept++;
    return ticker.items.filter(({ id }) => id === item.id);
  }
}

/** A source's item leaves with the step that let it in, whatever its feed has made of it since. */
const REVERTED: ListShape<Item> = {
  ...ITEMS,
  compare: (a, b) => (a.source === undefined ? ITEMS.compare(a, b) : {}),
  most: limits.items,
};

/** The step gives each item its place. What a source's item says, and whether it is there at all, is the source's. */
function revertItems(ticker: Ticker, delta: ListDelta<Item>, context: UndoContext): Ticker {
  const present = new Set(ticker.items);
  const placed = revertList(ticker.items, delta, REVERTED, context.tally);
  const settled = settledItems({ ...ticker, items: placed }, context.show.sources, context).items;
  const items = settled.flatMap((item) => (present.has(item) ? item : soundItem(item, ticker, context)));
  const next = withItems(ticker, { ...ticker, items }, context);
  const texts = new Map(items.map(({ id, text }) => [id, text]));
  const back = new Set(delta.displaced.map(({ key }) => key));
  for (const { id } of placed) if (!texts.has(id) && back.has(id)) context.tally.kept++;
  if (!next.tape) return next;
  // What "remove now" blanked is drawn again, if it is still what the item says.
  const returns = ({ id, text }: Item) => back.has(id) && texts.get(id) === text;
  const frozen = next.tape.frozen.map(({ blank, ...cell }) =>
    blank && !returns(cell.item) ? { ...cell, blank } : cell,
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
  revert(ticker, settings, { items, status }, context) {
    const configured = configureTicker(ticker, settings, context);
    const next = items ? revertItems(configured, items, context) : configured;
    if (!status) return next;
    if (next.status !== status.after) {
      context.tally.kept++;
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
