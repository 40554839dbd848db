import { z } from 'zod';
import { declareKind } from '../declaration';
import { tickerCommands } from './commands';
import { itemCommands } from './item-commands';
import { tickerSettings } from './settings';
import type { Ticker } from './state';

const group = 'Tickers';

export const tickerKind = declareKind<Ticker>()({
  settings: tickerSettings,
  commands: { ...tickerCommands, ...itemCommands },
  answer: {
    name: 'Ticker',
    fields: { items: z.array(z.unknown().meta({ component: 'Item' })) },
    live: {
      status: z.enum(['running', 'paused', 'stopped']),
      cells: z.array(z.object({ item: z.string(), x: z.number(), width: z.number() })),
      empty: z.boolean(),
    },
  },
  events: {
    'ticker.started': { label: 'Ticker started', group },
    'ticker.stopped': { label: 'Ticker stopped', group },
    'ticker.paused': { label: 'Ticker paused', group },
    'ticker.resumed': { label: 'Ticker resumed', group },
    'ticker.emptied': { label: 'Ticker ran out', group },
    'ticker.refilled': { label: 'Ticker refilled', group },
    'item.aired': { label: 'Item aired', group: 'Ticker items' },
  },
  occasions: [],
});
