/** A table's rows as a ticker's items. */
import { meansEnabled } from '../../core/sources/column-names';
import { check } from '../../schemas/explain';
import { itemSettings, type ItemInput } from '../../schemas/graphics/ticker/item';
import { limits } from '../../schemas/plain/limits';
import type { ItemColumn, ReadOptions } from '../../schemas/sources';
import { matchColumns, SYNONYMS, textColumn } from './columns';
import { orderOf, readDate } from './dates';
import { readFlag } from './flags';
import { isSheetError, shortened, tidy } from './plain-text';
import { unreadable, type Row, type Table } from './table';

export interface ReadItems {
  /** The name of the column that fills each field. */
  mapping: Partial<Record<ItemColumn, string>>;
  /** `id` and `image` are as the file has them: any text, and an upload's id or an address. */
  items: ItemInput[];
}

export const isAddress = (image: unknown): image is string =>
  typeof image === 'string' && image.includes('/');

const NOTHING = /^(?:-|–|n\/a|na|null|none)$/i;

/** A spreadsheet takes 0:01:30 for a time of day, and may show it as 12:01:30 AM. */
const asDuration = (cell: string): string =>
  cell
    .replace(/^12(:\d\d:\d\d) ?AM$/i, '0$1')
    .replace(/ ?AM$/i, '')
    .replace(/^(\d+),(\d\d?)$/, '$1.$2');

function cellReader(field: ItemColumn, cells: string[], options: ReadOptions): (cell: string) => unknown {
  switch (field) {
    case 'breaking':
    case 'disabled':
    case 'showAge':
      return readFlag;
    case 'plays':
    case 'imageHeight':
      return (cell) => Number(cell.replace(/ ?%$/, '').replace(/,(?=\d\d?$)/, '.')) || cell;
    case 'dwell':
      return asDuration;
    case 'startsAt':
    case 'expiresAt':
    case 'updatedAt': {
      const order = options.dateOrder ?? orderOf(cells);
      return (cell) => readDate(cell, order, options.timeZone ?? 'UTC') ?? cell;
    }
    default:
      return (cell) => cell;
  }
}

/** `forgiving` is for a source: a text that is too long is cut, and a publication date that cannot be read left out. */
export function readItems(table: Table, options: ReadOptions, forgiving: boolean): ReadItems {
  const matches = matchColumns(table, SYNONYMS, options.columns) as Map<ItemColumn, number>;
  if (!matches.has('text') && !matches.has('image') && table.rows.length > 0)
    matches.set('text', textColumn(table, [...matches.values()]));
  const readers = [...matches].map(([field, column]) => {
    const read = cellReader(
      field,
      table.rows.map(({ cells }) => cells[column] ?? ''),
      options,
    );
    return { field, column, read };
  });

  function itemOf({ place, cells }: Row): ItemInput[] {
    const where = (column = 0) => `${place}, column "${table.columns[column]}"`;
    const fields: Partial<Record<ItemColumn, unknown>> = {};
    for (const { field, column, read } of readers) {
      const cell = tidy(cells[column] ?? '');
      if (cell === '' || isSheetError(cell) || (!/^(?:text|tag|id)$/.test(field) && NOTHING.test(cell)))
        continue;
      const value =
        forgiving && /^(?:text|tag)$/.test(field)
          ? shortened(cell, field === 'tag' ? 40 : limits.itemCharacters)
          : read(cell);
      if (field.endsWith('At') && typeof value !== 'number') {
        if (forgiving && field === 'updatedAt') continue;
        throw value === 'ambiguous'
          ? unreadable(
              `${where(column)}: ${cell} could have the day or the month first; say which with "dateOrder"`,
              'dateOrder',
            )
          : unreadable(
              `${where(column)} takes a date such as 2027-01-31 19:30, not ${JSON.stringify(cell.slice(0, 40))}`,
            );
      }
      const inverted = field === 'disabled' && meansEnabled(table.columns[column] ?? '');
      fields[field] = inverted && typeof value === 'boolean' ? !value : value;
    }
    if (fields.text === undefined && fields.image === undefined) return [];
    const { id, image, ...settings } = fields;
    const checked = check(itemSettings, settings);
    if (checked.fault)
      throw unreadable(
        checked.fault.detail.replace(/^"\w+"/, () => where(matches.get(checked.fault.field as ItemColumn))),
      );
    return [
      {
        ...checked.value,
        ...(id !== undefined && { id: String(id) }),
        ...(image !== undefined && { image: String(image) }),
      },
    ];
  }

  const mapping = Object.fromEntries([...matches].map(([field, column]) => [field, table.columns[column]]));
  const items = table.rows.flatMap(itemOf);
  if (items.length === 0 && table.rows.length > 0)
    throw unreadable(`No row has any text in the column "${mapping.text ?? mapping.image}"`, 'columns.text');
  return { mapping, items };
}
