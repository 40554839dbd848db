/** A first name and a last name in columns of their own, as one name. */
import { findColumn } from './columns';
import { means } from './meanings';
import type { Table } from './table';

/** The table with the two columns made one, and that one's name; undefined if it has no such pair, or one is `spoken` for. */
export function withFullNames(table: Table, spoken: string[]): { table: Table; column: string } | undefined {
  const indexOf = (word: string, other?: number) =>
    table.columns.findIndex((column, index) => index !== other && means(column, word));
  const [forename, surname] = [indexOf('forename'), indexOf('surname')];
  // Beside either part, a column called Name is the other part, unless it holds the whole already.
  const first = forename < 0 && surname >= 0 ? indexOf('name', surname) : forename;
  const last = surname < 0 && forename >= 0 ? indexOf('name', forename) : surname;
  if (!table.named || first < 0 || last < 0) return undefined;
  const holdsBoth = ({ cells: { [first]: a = '', [last]: b = '' } }: Table['rows'][number]) =>
    !a || !b || a.includes(b) || b.includes(a);
  const isSpoken = spoken.some((name) => [first, last].includes(findColumn(table, name) ?? -1));
  if (isSpoken || table.rows.every(holdsBoth)) return undefined;

  const column = `${table.columns[first]} + ${table.columns[last]}`;
  const joined = <Cell>(cells: Cell[], whole: Cell): Cell[] =>
    table.columns.flatMap((_, index) =>
      index === last ? [] : [index === first ? whole : (cells[index] as Cell)],
    );
  const nameOf = (given = '', family = '') =>
    /\p{Script=Han}|\p{Script=Hangul}/u.test(family) ? family + given : `${given} ${family}`.trim();
  const numbers = table.numbers ?? table.columns.map((_, index) => index + 1);
  return {
    column,
    table: {
      ...table,
      columns: joined(table.columns, column),
      numbers: joined(numbers, 0),
      rows: table.rows.map((row) => ({
        ...row,
        cells: joined(row.cells, nameOf(row.cells[first], row.cells[last])),
        values: row.values && joined(row.values, undefined),
      })),
    },
  };
}
