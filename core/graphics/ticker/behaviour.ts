import type { Item, Ticker } from '../../../schemas/graphics/ticker/state';
import type { Box } from '../../../schemas/plain/box';
import type { Instant } from '../../../schemas/plain/duration';
import type { Context } from '../../context';
import type { Behaviour } from '../behaviour';
import { tickerAsRun } from './airings';
import {
  advanceTicker,
  configureTicker,
  pause,
  removeNow,
  resume,
  start,
  stop,
  tickerAirChanged,
  tickerDue,
  withItems,
} from './control';
import { dependentsOf } from './dependents';
import { addItem, addItems, moveItem, removeItems, replaceItems, updateItems } from './items';
import { measureTicker } from './measure';
import { allWithDatesRead, withDatesRead } from './typed-dates';
import { tickerUndo, type TickerChanges } from './undo';
import { cellsOnScreen, viewItem, viewItems, viewTicker } from './view';

const onItems =
  <C>(change: (ticker: Ticker, context: Context, command: C) => Ticker) =>
  (ticker: Ticker, context: Context, command: C): Ticker =>
    withItems(ticker, change(ticker, context, command), context);

const typedItems = ({ items }: Ticker): Item[] => items.filter(({ source }) => source === undefined);

/** The middle one of the items on screen. */
function itemBeingRead(ticker: Ticker, now: Instant): string {
  const cells = ticker.tape ? cellsOnScreen(ticker, ticker.tape, now).filter(({ blank }) => !blank) : [];
  return cells[cells.length >> 1]?.item.text ?? '';
}

function rescale(ticker: Ticker, box: Box, scale: number, context: Context): Ticker {
  const scaled = (pixels: number, least: number, most: number) =>
    Math.min(most, Math.max(least, Math.round(pixels * scale * 100) / 100));
  const { rate, gap, fade, fontSize } = ticker.settings;
  const sizes = {
    rate: scaled(rate, 1, 5_000),
    gap: gap && scaled(gap, 0, 8_000),
    fade: fade && scaled(fade, 0, 1_000),
    fontSize: fontSize && scaled(fontSize, 8, 1_000),
  };
  return configureTicker(ticker, { ...ticker.settings, ...sizes, box }, context);
}

export const tickerBehaviour: Behaviour<'ticker', TickerChanges> = {
  handlers: {
    'ticker.start': start,
    'ticker.stop': stop,
    'ticker.pause': pause,
    'ticker.resume': resume,
    'items.replace': onItems((ticker, context, { items }) =>
      replaceItems(ticker, allWithDatesRead(items, ticker, context), context),
    ),
    'items.add': onItems((ticker, context, { items }) =>
      addItems(ticker, allWithDatesRead(items, ticker, context), context),
    ),
    'items.update': onItems((ticker, context, command) =>
      updateItems(ticker, command.ids, withDatesRead(command, ticker, context), context),
    ),
    'items.remove': onItems((ticker, _, { ids }) => removeItems(ticker, ids)),
    'item.add': onItems((ticker, context, command) =>
      addItem(ticker, withDatesRead(command, ticker, context), command.before, context),
    ),
    'item.update': onItems((ticker, context, command) =>
      updateItems(ticker, [command.item], withDatesRead(command, ticker, context), context),
    ),
    'item.move': onItems((ticker, _, { item, before }) => moveItem(ticker, item, before)),
    'item.remove': onItems((ticker, _, { item }) => removeItems(ticker, [item])),
    'item.removeNow': (ticker, context, { item }) => removeNow(ticker, item, context),
  },
  homeBox: () => ({ x: 96, y: 962, width: 1728, height: 64 }),
  create: (base, context) => ({
    ...base,
    metrics: measureTicker(base.settings, context),
    items: [],
    lastItemNumber: 0,
    status: 'stopped',
    tape: null,
    emptied: false,
  }),
  write(ticker, settings, command, context) {
    // What sources put in is not among the settings that a PUT replaces.
    const fed =
      command.type === 'ticker.put' ? ticker.items.filter(({ source }) => source !== undefined) : undefined;
    const next = configureTicker(ticker, settings, context);
    const items = command.items ? allWithDatesRead(command.items, next, context) : fed;
    return items ? withItems(next, replaceItems(next, items, context), context) : next;
  },
  view: (ticker, now) => ({ items: viewItems(ticker, now), live: viewTicker(ticker, now) }),
  status: {
    keys: ['text', 'status'],
    values: (ticker, now, fill) => ({ text: fill(itemBeingRead(ticker, now)), status: ticker.status }),
  },
  undo: tickerUndo,
  copied: (ticker) => ({
    ...ticker,
    tape: null,
    status: 'stopped',
    items: typedItems(ticker).map(({ played: _, ...item }) => item),
  }),
  timing: { dueAt: tickerDue, advance: advanceTicker },
  asRun: tickerAsRun,
  air: {
    changed: tickerAirChanged,
    shownAgain: (ticker, context) => (ticker.status === 'stopped' ? start(ticker, context) : ticker),
  },
  parts: {
    exported: (ticker) => ({ items: typedItems(ticker).map(viewItem) }),
    usesUpload: ({ items }, id) => items.some(({ image }) => image === id),
    nameOf: ({ items }, command) =>
      'item' in command ? items.find(({ id }) => id === command.item)?.text : undefined,
  },
  layout: {
    remeasure: (ticker, context, changed) =>
      configureTicker(ticker, ticker.settings, context, dependentsOf(ticker, changed)),
    rescale,
  },
};
