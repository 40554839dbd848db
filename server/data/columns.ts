/** Which column fills which field. */
import { keyOf, OPPOSITE_OF_DISABLED } from '../../core/sources/column-names';
import { HEADLINE_COLUMNS } from '../../schemas/plain/headline-columns';
import type { ItemColumn } from '../../schemas/sources';
import { stepsOf } from './json';
import { unreadable, type Table } from './table';

/** For each field to fill, the other names that its column may have. */
export type ColumnNames = Record<string, readonly string[]>;

/** Besides the field's own name, most likely first. */
export const SYNONYMS: Record<ItemColumn, readonly string[]> = {
  text: HEADLINE_COLUMNS,
  id: ['guid', 'key'],
  tag: ['category', 'topic', 'kategorie', 'rubrik', 'categorie', 'categoria'],
  image: ['thumbnail', 'picture', 'logo', 'imageurl'],
  imageHeight: [],
  breaking: ['urgent'],
  disabled: ['hidden', ...OPPOSITE_OF_DISABLED],
  showAge: [],
  startsAt: ['starts', 'start', 'starttime', 'from'],
  expiresAt: ['expires', 'expiry', 'end', 'endtime', 'until'],
  plays: [],
  dwell: ['duration'],
  updatedAt: ['updated', 'published', 'publishedat', 'pubdate', 'date', 'datum'],
};

/** The index of the column that a user named: by its header, its JSON path or its number. */
function namedColumn({ columns }: Table, field: string, name: string): number {
  const path = stepsOf(name).join('.');
  const index = [
    (column: string) => column === name || column === path,
    (column: string) => keyOf(column) === keyOf(name),
  ]
    .map((matches) => columns.findIndex(matches))
    .find((found) => found >= 0);
  if (index !== undefined) return index;
  if (/^\d+$/.test(name) && columns[Number(name) - 1] !== undefined) return Number(name) - 1;
  throw unreadable(
    `There is no column "${name}" for "${field}"; the columns are ${columns.slice(0, 20).join(', ')}`,
    `columns.${field}`,
  );
}

/** For each field that has one, its column's index. An empty name in `chosen` means no column. */
export function matchColumns(
  table: Table,
  fields: ColumnNames,
  chosen: Record<string, string>,
): Map<string, number> {
  const unknown = Object.keys(chosen).find((field) => !Object.hasOwn(fields, field));
  if (unknown)
    throw unreadable(
      `"${unknown}" is not a field to fill; the fields are ${Object.keys(fields).join(', ')}`,
      `columns.${unknown}`,
    );
  const matches = new Map<string, number>();
  if (table.rows.length === 0) return matches;
  for (const [field, name] of Object.entries(chosen))
    if (name !== '') matches.set(field, namedColumn(table, field, name));

  const keys = table.columns.map(keyOf);
  const free = Object.entries(fields).filter(([field]) => !Object.hasOwn(chosen, field));
  // Every field's own name first, so that a synonym never takes a column from the field that it is named for.
  const wishes = [...free.map(([field]): [string, readonly string[]] => [field, [keyOf(field)]]), ...free];
  for (const [field, names] of wishes) {
    const index = names
      .map((name) => keys.indexOf(name))
      .find((found) => found >= 0 && ![...matches.values()].includes(found));
    if (index !== undefined && !matches.has(field)) matches.set(field, index);
  }
  return matches;
}

const PRIVATE = /^(?:notes?|comments?|remarks?|internal)/;

/** Where no name says which column is the text, it is the one that is plainly the wordiest. */
export function textColumn({ columns, rows, format }: Table, taken: number[] = []): number {
  const letters = (column: number) =>
    rows
      .slice(0, 200)
      .reduce((sum, { cells }) => sum + (cells[column]?.replace(/^https?:\S+$|\P{L}/gu, '').length ?? 0), 0);
  const [best, second] = columns
    .map((_, column) => ({ column, letters: letters(column) }))
    .filter(({ column }) => !taken.includes(column) && !PRIVATE.test(keyOf(columns[column] ?? '')))
    .sort((a, b) => b.letters - a.letters);
  // An API's error, such as {"error":"Too many requests"}, must not pass for a headline.
  if (best && format !== 'json' && (!second || best.letters > 1.5 * second.letters)) return best.column;
  throw unreadable(
    `It is not clear which column holds the text; choose one of ${columns.slice(0, 20).join(', ')}`,
    'columns.text',
  );
}
