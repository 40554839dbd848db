/** Rows of cells as a table: which row is its header, and which rows are no part of it. */
import { grouped, limits } from '../../schemas/plain/limits';
import type { ReadOptions } from '../../schemas/sources';
import { filled, isFigure } from './cells';
import { isKnown, titleRows, type Expected } from './header';
import { means } from './meanings';
import { tidy, tidyLines } from './plain-text';
import { rowLeftOut } from './report';
import { unmark } from './spreadsheet';
import type { Row, Table } from './table';

/** A file's rows that hold something, and what is known of it so far. */
export interface Grid extends Omit<Table, 'columns' | 'named' | 'path' | 'numbers'> {
  /** Columns that hold something and are not read. They keep their numbers, so that hiding one renumbers no other. */
  hiddenColumns?: number[];
}

const numberOf = (row: Row | undefined): number => Number(/\d+$/.exec(row?.place ?? '')?.[0] ?? 0);

/** The rows that hold something, tidied. One cell more than the limit is kept, to tell that there were more. */
export const filledRows = (rows: Row[]): Row[] =>
  rows
    .map((row) => ({
      ...row,
      cells: row.cells.slice(0, limits.columns + 1).map((cell) => cell && unmark(tidyLines(cell))),
    }))
    .filter(({ cells }) => cells.some(Boolean))
    .map((row, index, all) =>
      index > 0 && numberOf(row) > numberOf(all[index - 1]) + 1 ? { ...row, afterGap: true } : row,
    );

export const rowsOf = (grid: string[][]): Row[] =>
  filledRows(grid.map((cells, index) => ({ place: `Row ${index + 1}`, cells })));

const UNIT =
  /^(?:[([（].{1,24}[)\]）]|(?:in )?(?:[%€$£¥#]|°[CF]|[kcm]?m|k?g|km\/h|m\/s|mph|m?s|secs?|seconds|mins?|minutes|h|hours|pts|points|eur|usd|gbp|units?)|text|string|number|date|(?=.*[:/.-])[hmsdy:/. -]{4,})$/i;

const isUnits = ({ cells }: Row): boolean =>
  cells.every((cell) => cell === '' || cell === '-' || UNIT.test(cell)) &&
  (cells.length > 1 || /^\(/.test(cells.join()));

/** What a program signs its export with, in a row of its own under an empty one. */
const isFooter = (row: Row): boolean =>
  row.afterGap === true &&
  filled(row) === 1 &&
  /^(?:(?:generated|exported|printed|created|downloaded) (?:by|on|at|from)\b|(?:last )?updated:|source:|©)/i.test(
    row.cells.join(''),
  );

/** An id or a date is nothing that adds up. */
const isSum = (cell: string): boolean =>
  cell === '-' || /^\d+ \p{L}+$/u.test(cell) || (isFigure(cell) && !/^\p{Ll}|\d{4}-\d\d-/u.test(cell));

/** "Total" and figures. On its own, or with its figure in the same cell, it is one only as the last row. */
function isTotal({ cells }: Row, isLast: boolean): boolean {
  const at = cells.findIndex(Boolean);
  const [first = '', rest] = [cells[at], cells.slice(at + 1).filter(Boolean)];
  if (first.length > 30 || !rest.every((cell) => isSum(cell))) return false;
  return rest.length > 0
    ? means(first, 'sum')
    : isLast && means(first.replace(/[:：] ?[\d.,]+(?: \p{L}+)?$/u, ''), 'sum');
}

/** `header` is an index into the rows, or -1. */
export function tableOf(grid: Grid, header: number, { totals }: Pick<ReadOptions, 'totals'>): Table {
  const { rows, hiddenColumns = [], ...facts } = grid;
  const names = rows[header]?.cells.map(tidy) ?? [];
  const repeated = rows[header]?.cells.join();
  const start = header < 0 ? titleRows(rows) : header + 1;
  const isSummary = (row: Row, index: number) => {
    if (totals === 'read' || rows.length - start < 2) return undefined;
    if (header >= 0 && index === start && isUnits(row)) return 'units';
    if (header >= 0 && index === rows.length - 1 && isFooter(row)) return 'a footer';
    return isTotal(row, index === rows.length - 1) ? 'a total' : undefined;
  };
  const leftOut = [...(facts.leftOut ?? [])];
  const body = rows.filter((row, index) => {
    if (index === header) return false;
    const reason =
      index < start ? 'a title' : row.cells.join() === repeated ? 'the header again' : isSummary(row, index);
    if (reason) leftOut.push(rowLeftOut(row, reason));
    return !reason;
  });
  const used = new Set(names.flatMap((name, column) => (name ? column : [])));
  for (const { cells } of body) for (const [column, cell] of cells.entries()) if (cell) used.add(column);
  if (used.delete(limits.columns))
    leftOut.push({ part: 'column', name: `After ${grouped(limits.columns)}`, reason: 'over the limit' });
  const kept = [...used].sort((a, b) => a - b);
  return {
    ...facts,
    leftOut,
    named: header >= 0,
    columns: kept.map((column) => names[column] || String(column + 1)),
    numbers: kept.map((column, index) => index + 1 + hiddenColumns.filter((other) => other < column).length),
    rows: body.map(({ cells, values, ...row }) => ({
      ...row,
      cells: kept.map((column) => cells[column] ?? ''),
      ...(values && { values: kept.map((column) => values[column]) }),
    })),
  };
}

/** A short first row over longer ones may be a header in words that are not known. */
function mayBeHeader([first, ...below]: Row[]): boolean {
  const length = ({ cells }: Row) => cells.join('').length;
  return (
    first !== undefined &&
    below.length > 0 &&
    !first.cells.some((cell) => /[\s\d].*[\s\d]/.test(cell.slice(0, 100))) &&
    below.slice(0, 20).every((row) => filled(row) <= filled(first) && length(row) >= 1.5 * length(first))
  );
}

/** The table, with a doubt if its first row was taken for a header, or for none, by its looks alone. */
export function withHeaderDoubt(table: Table, options: ReadOptions, expected: Expected): Table {
  const isGuess = table.named
    ? !table.columns.some((name) => isKnown(name, expected))
    : mayBeHeader(table.rows);
  if (options.header !== null || !isGuess) return table;
  const cells = table.named ? table.columns : (table.rows[0]?.cells ?? []);
  const doubt = {
    detail: `"${tidy(cells.filter(Boolean).join(', ').slice(0, 80))}" is read as ${table.named ? 'the header' : 'a row like the others'}. Is it a header?`,
    field: 'header',
    choices: [
      { value: 'yes', sample: 'It is left out' },
      { value: 'no', sample: 'It airs' },
    ],
  };
  return { ...table, doubts: [...(table.doubts ?? []), doubt] };
}
