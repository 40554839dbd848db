import { keyOf } from '../../core/sources/column-names';
import type { Table } from './table';

export const PAIR_NAMES = ['name', 'variable', 'key', 'field', 'value'];

/** Two columns of names and values, turned on their side into one row. */
export function asOneRow(table: Table): Table {
  const [first = '', second] = table.columns.map(keyOf);
  const pairs = table.named ? PAIR_NAMES.includes(first) && second === 'value' : table.columns.length === 2;
  if (!pairs) return table;
  const column = (index: number) => table.rows.map(({ cells }) => cells[index] ?? '');
  return { ...table, named: true, columns: column(0), rows: [{ place: 'The table', cells: column(1) }] };
}
