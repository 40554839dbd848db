/**
 * The one table of commands. It gives the REST routes, the batch endpoint and the socket their
 * validation; core/show/rules.ts has a rule for each row. A type that starts with a kind's name
 * applies to that kind of graphic, so kinds can share a route such as `start`.
 */
import { z } from 'zod';
import { check, faultyChoice, type Checked } from './explain';
import { addressed, choice, duration, flag, id, integer, name, number, object, readOnly } from './fields';
import { contentSettings, item, items, itemSettings, tickerSettings, timerSettings } from './graphics';
import type { Kind } from './plain/names';
import { showSettings } from './show';
import type { Asset } from './state';
import { content, value } from './templates';

export interface Route {
  method: 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Under /api/v1/shows/:show. Its parameters fill the command's fields of the same name. */
  path: string;
  answer: 'graphic' | 'items' | 'item' | 'show' | 'variables' | 'nothing';
  /** The field that the whole body fills; otherwise the body's fields are the command's. */
  body?: string;
}

const route = (method: Route['method'], path: string, answer: Route['answer']): Route => ({ method, path, answer });

const command = <Shape extends z.ZodRawShape>(summary: string, at: Route, shape: Shape) => ({
  summary,
  route: at,
  input: object(shape),
});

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
const put = route('PUT', GRAPHIC, 'graphic');
const patch = route('PATCH', GRAPHIC, 'graphic');

export const commands = {
  'show.update': command('Change some settings of the show', route('PATCH', '', 'show'), showSettings.partial().shape),
  'show.clear': command('Take everything off air', route('POST', '/clear', 'show'), {}),
  'variables.set': command(
    'Set variables; null removes one',
    { ...route('PATCH', '/variables', 'variables'), body: 'values' },
    { values: z.record(name, value.nullable(), 'an object of names and values') },
  ),
  'variable.add': command('Add to a number variable', route('POST', '/variables/:name/add', 'variables'), {
    name,
    by: number(-1e9, 1e9).default(1),
  }),
  'asset.remove': command('Remove an uploaded file', route('DELETE', '/assets/:asset', 'nothing'), { asset: addressed }),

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

  'items.replace': onGraphic("Replace a ticker's items", route('PUT', `${GRAPHIC}/items`, 'items'), { items }),
  'item.add': onGraphic('Add an item, at the end or before another', route('POST', `${GRAPHIC}/items`, 'item'), {
    ...item.shape,
    before: id.optional(),
  }),
  'item.update': onGraphic('Change an item', route('PATCH', ITEM, 'item'), {
    item: addressed,
    ...itemSettings.shape,
    id: readOnly,
    played: readOnly,
  }),
  'item.move': onGraphic('Move an item before another, or to the end', route('POST', `${ITEM}/move`, 'item'), {
    item: addressed,
    before: id.nullable().default(null),
  }),
  'item.remove': onGraphic('Remove an item; on screen it finishes its trip', route('DELETE', ITEM, 'nothing'), {
    item: addressed,
  }),
  'item.removeNow': onGraphic('Remove an item and blank it on screen', route('POST', `${ITEM}/remove-now`, 'nothing'), {
    item: addressed,
  }),

  'timer.put': onGraphic('Create or replace a timer', put, timer),
  'timer.update': onGraphic('Change some settings of a timer', patch, timer),
  'timer.start': action('start', 'Start or resume a timer', {}),
  'timer.pause': action('pause', 'Pause a timer', {}),
  'timer.reset': action('reset', 'Stop a timer and return it to its beginning', {}),
  'timer.add': action('add', "Add to a timer's value, or subtract", { by: duration(-Infinity) }),
  'timer.set': action('set', "Set a timer's value", { value: duration() }),

  'content.put': onGraphic('Create or replace a content graphic', put, card),
  'content.update': onGraphic('Change some settings of a content graphic', patch, card),
  'content.set': action('set', 'Replace the content, with the transition', { content }),
  'content.next': action('next', 'Go to the next entry of the playlist', {}),
  'content.score': action('score', "Add to a scoreboard's score, or subtract", {
    side: choice(['home', 'away']),
    by: integer(-999, 999).default(1),
  }),
};

type Table = typeof commands;
export type CommandType = keyof Table;
export const commandTypes = Object.keys(commands) as CommandType[];

type Fields<Value> = string extends keyof Value ? unknown : Value;

/** A command as callers write it. */
export type CommandInput = { [T in CommandType]: { type: T } & Fields<z.input<Table[T]['input']>> }[CommandType];

/** Commands that only the server sends: the scheduler's, and an upload's once its bytes are stored. */
type OwnCommand = { type: 'show.advance' } | { type: 'asset.put'; asset: Asset };

export type Command = { [T in CommandType]: { type: T } & Fields<z.output<Table[T]['input']>> }[CommandType] | OwnCommand;
export type CommandOf<T extends Command['type']> = Extract<Command, { type: T }>;

export function parseCommand(input: unknown): Checked<Command> {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    return { fault: { field: '', detail: 'A command is an object such as {"type":"timer.start","graphic":"break"}' } };
  }
  const { type: given, ...fields } = input as Record<string, unknown>;
  const type = commandTypes.find((known) => known === given);
  if (!type) return { fault: faultyChoice('type', commandTypes, given) };
  const checked = check(commands[type].input, fields);
  return checked.fault ? checked : { value: { type, ...checked.value } as Command };
}
