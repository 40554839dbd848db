import { GRAPHIC, onGraphic } from '../../commands/graphic';
import { quoted, verbAndName } from '../../commands/phrases';
import { route, type Subject } from '../../commands/row';
import { addressed, id, list, readOnly } from '../../fields';
import { grouped, limits } from '../../plain/limits';
import { itemInput, itemInputs, typedItemSettings } from './item';

const ITEMS = `${GRAPHIC}/items`;
const ITEM = `${ITEMS}/:item`;
const ids = list(id, limits.items);
const storm = { graphic: 'news', item: 'storm' };

const itemCount = ({ length }: unknown[]): string => (length === 1 ? '1 item' : `${grouped(length)} items`);

const onItem =
  (verb: string) =>
  (_command: unknown, { part }: Subject): string =>
    `${verb} ${part ? quoted(part) : 'an item'}`;

export const itemCommands = {
  'items.replace': onGraphic(
    route('PUT', ITEMS, 'Items'),
    { items: itemInputs },
    {
      role: 'editor',
      summary: "Replace a ticker's items",
      describe: verbAndName('replace the items of'),
      example: {
        graphic: 'results',
        items: [
          { id: 'a', text: 'Rovers 2, City 1' },
          { id: 'b', text: 'Town 0, United 0' },
        ],
      },
    },
  ),
  'items.add': onGraphic(
    route('POST', `${ITEMS}/add`, 'Items'),
    { items: itemInputs },
    {
      role: 'editor',
      summary: 'Add many items at the end',
      describe: ({ items }, { name }) => `add ${itemCount(items)} to ${name}`,
      example: { graphic: 'news', items: [{ text: 'Doors open at seven' }, { text: 'Tickets at the desk' }] },
    },
  ),
  'items.update': onGraphic(
    route('POST', `${ITEMS}/update`, 'Items'),
    { ids, ...typedItemSettings },
    {
      role: 'editor',
      summary: 'Change many items alike',
      unnamed: ['text'],
      describe: (given) => `edit ${itemCount(given.ids)}`,
      example: { graphic: 'results', ids: ['a', 'b'], tag: 'Full time' },
    },
  ),
  'items.remove': onGraphic(
    route('POST', `${ITEMS}/remove`, 'Items'),
    { ids },
    {
      role: 'editor',
      summary: 'Remove many items',
      describe: (given) => `remove ${itemCount(given.ids)}`,
      example: { graphic: 'results', ids: ['b'] },
    },
  ),
  'item.add': onGraphic(
    route('POST', ITEMS, 'Item', { creates: true }),
    { ...itemInput.shape, before: id.optional() },
    {
      role: 'editor',
      summary: 'Add an item, at the end or before another',
      unnamed: ['text'],
      describe: ({ text }, { name }) => `add ${text ? quoted(text) : 'a picture'} to ${name}`,
      example: { graphic: 'news', id: 'storm', text: 'Storm closes the harbour', tag: 'Weather' },
      panel: {
        label: 'Add an item',
        step: { order: 0, fields: ['text', 'tag', 'breaking', 'plays'] },
        button: { fields: ['text', 'breaking'], values: { text: '', breaking: false } },
      },
    },
  ),
  'item.update': onGraphic(
    route('PATCH', ITEM, 'Item'),
    { item: addressed, ...typedItemSettings, id: readOnly, played: readOnly, source: readOnly },
    {
      role: 'editor',
      summary: 'Change an item',
      describe: onItem('edit'),
      example: { ...storm, breaking: true },
    },
  ),
  'item.move': onGraphic(
    route('POST', `${ITEM}/move`, 'Item'),
    { item: addressed, before: id.nullable().default(null) },
    {
      role: 'editor',
      summary: 'Move an item before another, or to the end',
      describe: onItem('move'),
      example: { ...storm, before: 'i1' },
    },
  ),
  'item.remove': onGraphic(
    route('DELETE', ITEM, 'nothing'),
    { item: addressed },
    {
      role: 'editor',
      summary: 'Remove an item; on screen it finishes its trip',
      describe: onItem('remove'),
      example: storm,
    },
  ),
  'item.removeNow': onGraphic(
    route('POST', `${ITEM}/remove-now`, 'nothing'),
    { item: addressed },
    {
      role: 'editor',
      summary: 'Remove an item and blank it on screen',
      describe: onItem('remove'),
      example: { graphic: 'results', item: 'a' },
    },
  ),
};
