import { stringify } from 'csv-stringify/sync';
import { isFetched } from '../../core/ticker/layout';
import { oneLine } from '../../core/text/placeholders';
import { itemColumns, type ItemColumn } from '../../schemas/sources';
import type { Item } from '../../schemas/state';
import { markAsText } from './spreadsheet';

function cellOf(item: Item, column: ItemColumn): string {
  const value = item[column];
  if (value === undefined || (column === 'image' && isFetched(String(value)))) return '';
  if (column.endsWith('At')) return new Date(Number(value)).toISOString();
  return markAsText(oneLine(String(value)));
}

/** With a byte-order mark, without which Excel misreads UTF-8, and every cell quoted, for an Excel that splits at semicolons. */
export const itemsCsv = (items: Item[]): string =>
  stringify([[...itemColumns], ...items.map((item) => itemColumns.map((column) => cellOf(item, column)))], {
    bom: true,
    quoted: true,
    record_delimiter: 'windows',
  });
