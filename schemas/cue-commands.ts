/**
 * The commands that change the picture, which are the ones that a cue may hold. A type that starts
 * with a kind's name applies to that kind of graphic, so kinds can share a route such as `start`.
 */
import { z } from 'zod';
import { command, route, type Outputs, type Route } from './command';
import {
  addressed,
  choice,
  duration,
  flag,
  id,
  integer,
  list,
  name,
  number,
  readOnly,
  titled,
} from './fields';
import { contentSettings, item, items, itemSettings, tickerSettings, timerSettings } from './graphics';
import { limits } from './plain/limits';
import type { Kind } from './plain/names';
import { showSettings } from './show';
import { content, value } from './templates';

const GRAPHIC = '/graphics/:graphic';
const ITEM = `${GRAPHIC}/items/:item`;

const onGraphic = <Shape extends z.ZodRawShape>(summary: string, at: Route, shape: Shape) =>
  command(summary, at, { graphic: addressed, ...shape });

const action = <Shape extends z.ZodRawShape>(verb: string, summary: string, shape: Shape) =>
  onGraphic(summary, route('POST', `${GRAPHIC}/${verb}`, 'graphic'), shape);

/** What reading a graphic gives can be sent back as it is. */
const written = <K extends Kind, Shape extends z.ZodRawShape>(kind: K, shape: Shape) => ({
  kind: choice([kind]).optional(),
  ...shape,
  onAir: flag.optional(),
  id: readOnly,
  now: readOnly,
  live: readOnly,
});

const ticker = written('ticker', { ...tickerSettings.partial().shape, items: items.optional() });
const timer = written('timer', timerSettings.partial().shape);
const card = written('content', contentSettings.partial().shape);
const ids = list(id, limits.items);
const put = route('PUT', GRAPHIC, 'graphic');
const patch = route('PATCH', GRAPHIC, 'graphic');

export const cueCommands = {
  'show.update': command(
    'Change some settings of the show',
    route('PATCH', '', 'show'),
    showSettings.partial().shape,
  ),
  'show.clear': command('Take everything off air', route('POST', '/clear', 'show'), {}),
  'variables.set': command(
    'Set variables; null removes one',
    { ...route('PATCH', '/variables', 'variables'), body: 'values' },
    { values: titled(z.record(name, value.nullable(), 'an object of names and values'), 'Variables') },
  ),
  'variable.add': command('Add to a number variable', route('POST', '/variables/:name/add', 'variables'), {
    name: titled(name, 'Variable'),
    by: titled(number(-1e9, 1e9), 'Amount').default(1),
  }),
  'asset.remove': command('Remove an uploaded file', route('DELETE', '/assets/:asset', 'nothing'), {
    asset: addressed,
  }),

  'graphic.remove': onGraphic('Remove a graphic', route('DELETE', GRAPHIC, 'nothing'), {}),
  'graphic.show': action('show', 'Put a graphic on air', {}),
  'graphic.hide': action('hide', 'Take a graphic off air', {}),
  'graphic.toggle': action('toggle', 'Put a graphic on air, or take it off', {}),

  'ticker.put': onGraphic('Create or replace a ticker', put, ticker),
  'ticker.update': onGraphic('Change some settings of a ticker', patch, ticker),
  'ticker.start': action('start', 'Start a ticker from its first item, or resume it', {}),
  'ticker.stop': action('stop', 'Stop a ticker and clear its band', {}),
  'ticker.pause': action('pause', 'Hold a ticker where it is', {}),
  'ticker.resume': action('resume', 'Let a paused ticker move again', {}),

  'items.replace': onGraphic("Replace a ticker's items", route('PUT', `${GRAPHIC}/items`, 'items'), {
    items,
  }),
  'items.add': onGraphic('Add many items at the end', route('POST', `${GRAPHIC}/items/add`, 'items'), {
    items,
  }),
  'items.update': onGraphic('Change many items alike', route('POST', `${GRAPHIC}/items/update`, 'items'), {
    ids,
    ...itemSettings.shape,
  }),
  'items.remove': onGraphic('Remove many items', route('POST', `${GRAPHIC}/items/remove`, 'items'), { ids }),
  'item.add': onGraphic(
    'Add an item, at the end or before another',
    route('POST', `${GRAPHIC}/items`, 'item'),
    {
      ...item.shape,
      before: id.optional(),
    },
  ),
  'item.update': onGraphic('Change an item', route('PATCH', ITEM, 'item'), {
    item: addressed,
    ...itemSettings.shape,
    id: readOnly,
    played: readOnly,
    source: readOnly,
  }),
  'item.move': onGraphic(
    'Move an item before another, or to the end',
    route('POST', `${ITEM}/move`, 'item'),
    {
      item: addressed,
      before: id.nullable().default(null),
    },
  ),
  'item.remove': onGraphic(
    'Remove an item; on screen it finishes its trip',
    route('DELETE', ITEM, 'nothing'),
    {
      item: addressed,
    },
  ),
  'item.removeNow': onGraphic(
    'Remove an item and blank it on screen',
    route('POST', `${ITEM}/remove-now`, 'nothing'),
    {
      item: addressed,
    },
  ),

  'timer.put': onGraphic('Create or replace a timer', put, timer),
  'timer.update': onGraphic('Change some settings of a timer', patch, timer),
  'timer.start': action('start', 'Start or resume a timer', {}),
  'timer.pause': action('pause', 'Pause a timer', {}),
  'timer.reset': action('reset', 'Stop a timer and return it to its beginning', {}),
  'timer.add': action('add', "Add to a timer's value, or subtract", {
    by: titled(duration(-Infinity), 'Time', 'Such as 1m or -30s'),
  }),
  'timer.set': action('set', "Set a timer's value", { value: titled(duration(), 'Time') }),

  'content.put': onGraphic('Create or replace a content graphic', put, card),
  'content.update': onGraphic('Change some settings of a content graphic', patch, card),
  'content.set': action('set', 'Replace the content, with the transition', {
    content: titled(content, 'Content'),
  }),
  'content.next': action('next', 'Go to the next entry of the playlist', {}),
  'content.score': action('score', "Add to a scoreboard's score, or subtract", {
    side: titled(choice(['home', 'away']), 'Side'),
    by: titled(integer(-999, 999), 'Points').default(1),
  }),
};

export type CueCommand = Outputs<typeof cueCommands>;
