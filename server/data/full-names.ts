/** A first name and a last name in columns of their own, as one name. */
import { keyOf } from '../../core/sources/column-names';
import { holdsPhrases, holdsWords } from './cells';
import { findColumn } from './columns';
import { means } from './meanings';
import type { Row, Table } from './table';

/** These names have the family's first, and no space. */
const EAST_ASIAN = /[\p{Script=Han}\p{Script=Hangul}\p{Script=Hiragana}]/u;

/** The table with the two columns made one, and that one's name; undefined if it has no such pair, or one is `spoken` for. */
export function withFullNames(table: Table, spoken: string[]): { table: Table; column: string } | undefined {
  const indexOf = (word: string, other?: number) =>
    table.columns.findIndex((column, index) => index !== other && means(column, word));
  const [forename, surname] = [indexOf('forename'), indexOf('surname')];
  // Beside either part, a column called Name is the other part, unless it holds the whole already.
  const first = forename < 0 && surname >= 0 ? indexOf('name', surname) : forename;
  const last = surname < 0 && forename >= 0 ? indexOf('name', forename) : surname;
  if (!table.named || first < 0 || last < 0) return undefined;
  const isSpoken = spoken.some((name) => [first, last].includes(findColumn(table, name) ?? -1));
  const whole = forename < 0 ? first : surname < 0 ? last : undefined;
  const holdsOther = ({ cells: { [first]: a = '', [last]: b = '' } }: Row) =>
    a !== '' && b !== '' && (a.endsWith(` ${b}`) || b.startsWith(`${a} `));
  const isWhole = whole !== undefined && (holdsPhrases(table.rows, whole) || table.rows.some(holdsOther));
  if (isSpoken || isWhole || ![first, last].every((part) => holdsWords(table.rows, part))) return undefined;

  const column = `${table.columns[first]} + ${table.columns[last]}`;
  const joined = <Cell>(cells: Cell[], whole: Cell): Cell[] =>
    table.columns.flatMap((_, index) =>
      index === last ? [] : [index === first ? whole : (cells[index] as Cell)],
    );
  const isHungarian = keyOf(table.columns[last] ?? '') === 'vezeteknev';
  const nameOf = (given = '', family = '') =>
    EAST_ASIAN.test(family)
      ? family + given
      : (isHungarian ? `${family} ${given}` : `${given} ${family}`).trim();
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
