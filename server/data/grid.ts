/** Rows of cells as a table: which row is its header, and which rows are no part of it. */
import { grouped, limits } from '../../schemas/plain/limits';
import type { ReadOptions } from '../../schemas/sources';
import { filled, holdsFigures, isFigure, isLabel } from './cells';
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

/** "Note: guests arrive at seven", alone in its row. */
const isNote = (row: Row): boolean =>
  filled(row) === 1 && means(/^([^:：]{1,20})[:：]/.exec(row.cells.join(''))?.[1] ?? '', 'notes');

/** The next table's header, in which a column or two may be called otherwise. */
function repeatsHeader({ cells }: Row, header: Row): boolean {
  const same = cells.filter((cell, column) => cell !== '' && cell === header.cells[column]).length;
  return (
    cells.join() === header.cells.join() || (same > 1 && same * 2 > filled(header) && !cells.some(isFigure))
  );
}

/** Whether a row heads the parts of the columns above it, as Men and Women do under Points. */
function continuesHeader(header: Row, [row, ...below]: Row[]): boolean {
  if (!row || row.afterGap || !row.cells.every(isLabel) || !header.cells.every(isLabel)) return false;
  const own = row.cells.flatMap((cell, column) => (cell && cell !== header.cells[column] ? column : []));
  const isPart = (column: number) =>
    !header.cells[column] || header.cells[column] === header.cells[column - 1];
  return own.length > 1 && own.some(isPart) && own.every((column) => holdsFigures(below, column));
}

function joinedNames(header: Row, { cells }: Row): string[] {
  let group = '';
  return Array.from({ length: Math.max(header.cells.length, cells.length) }, (_, column) => {
    const [above = '', own = ''] = [header.cells[column], cells[column]];
    group = above || group;
    return tidy(own && own !== above ? `${group} ${own}` : above);
  });
}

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
  const head = rows[header];
  const subhead =
    head && continuesHeader(head, rows.slice(header + 1, header + 20)) ? rows[header + 1] : undefined;
  const names = head && subhead ? joinedNames(head, subhead) : (head?.cells.map(tidy) ?? []);
  const start = header < 0 ? titleRows(rows) : header + (subhead ? 2 : 1);
  const isWide = head !== undefined && filled(head) > 1;
  // Where most rows are merged across, that is how the sheet makes room for its texts.
  const hasAsides = isWide && rows.slice(start).filter(({ spans }) => spans).length * 2 < rows.length - start;
  const isSummary = (row: Row, index: number) => {
    if (totals === 'read' || rows.length - start < 2) return undefined;
    if (header >= 0 && index === start && isUnits(row)) return 'units';
    if (header >= 0 && index === rows.length - 1 && isFooter(row)) return 'a footer';
    if ((hasAsides && row.spans) || (isWide && isNote(row) && index === rows.length - 1))
      return 'a heading or a note';
    return isTotal(row, index === rows.length - 1) ? 'a total' : undefined;
  };
  const leftOut = [...(facts.leftOut ?? [])];
  const body = rows.filter((row, index) => {
    if (index === header || row === subhead) return false;
    const reason =
      index < start
        ? 'a title'
        : head && repeatsHeader(row, head)
          ? 'the header again'
          : isSummary(row, index);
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
