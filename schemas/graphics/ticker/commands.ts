import { action, writingCommands } from '../../commands/graphic';
import { verbAndName } from '../../commands/phrases';
import { itemInputs } from './item';
import { tickerSettings } from './settings';

const example = { graphic: 'news' };

export const tickerCommands = {
  ...writingCommands(
    'ticker',
    tickerSettings,
    { items: itemInputs.optional() },
    {
      noun: 'a ticker',
      examples: {
        put: { graphic: 'results', rate: 90, items: [{ id: 'a', text: 'Hello' }] },
        update: { ...example, label: 'Today', rate: 120 },
      },
    },
  ),
  'ticker.start': action(
    'start',
    {},
    {
      role: 'operator',
      summary: 'Start a ticker from its first item, or resume it',
      operation: 'graphic.start',
      describe: verbAndName('start'),
      example,
      panel: { label: 'Start', order: 1 },
    },
  ),
  'ticker.stop': action(
    'stop',
    {},
    {
      role: 'operator',
      summary: 'Stop a ticker and clear its band',
      describe: verbAndName('stop'),
      example,
      panel: { label: 'Stop', order: 4 },
    },
  ),
  'ticker.pause': action(
    'pause',
    {},
    {
      role: 'operator',
      summary: 'Hold a ticker where it is',
      operation: 'graphic.pause',
      describe: verbAndName('pause'),
      example,
      panel: { label: 'Pause', order: 2 },
    },
  ),
  'ticker.resume': action(
    'resume',
    {},
    {
      role: 'operator',
      summary: 'Let a paused ticker move again',
      describe: verbAndName('resume'),
      example,
      panel: { label: 'Resume', order: 3, step: false },
    },
  ),
};
