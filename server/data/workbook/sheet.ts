/** Lays a tab's cells out in rows, whichever kind of workbook they came from. */
import { Refusal } from '../../../core/refusal';
import { grouped, limits } from '../../../schemas/plain/limits';
import type { LeftOut } from '../../../schemas/plain/read-report';
import { lettersOf } from '../spreadsheet';
import type { CellValue, Row, Sheet } from '../table';

export interface Cell {
  text: string;
  value?: CellValue;
  /** All of it is struck through. */
  struck?: true;
}

/** Both ends are inside it, and are counted from 0. */
interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface Tab {
  name: string;
  hidden: boolean;
  /** Only the cells that show something, by row and then by column. */
  cells: Map<number, Map<number, Cell>>;
  hidesRow: (row: number) => boolean;
  hidesColumn: (column: number) => boolean;
  merges: Range[];
}

/** A formula that its program saved without a result. It reads as a spreadsheet's error, so it never airs. */
export const UNCALCULATED: Cell = { text: '#UNCALCULATED!' };

/** Counts cells before they are made, since a few bytes can repeat or merge one a billion times. */
export type Budget = (cells: number) => void;

export function cellBudget(): Budget {
  let left = limits.workbookCells;
  return (cells) => {
    if ((left -= cells) < 0)
      throw new Refusal(
        'too-large',
        `The workbook spreads over more than ${grouped(limits.workbookCells)} cells. Save the part that is to air as a workbook of its own`,
      );
  };
}

export function put({ cells }: Pick<Tab, 'cells'>, row: number, column: number, cell: Cell): void {
  cells.set(row, (cells.get(row) ?? new Map<number, Cell>()).set(column, cell));
}

function span(from: number, to: number, spend: Budget): number[] {
  const length = Math.max(0, to - from + 1);
  spend(length);
  return Array.from({ length }, (_, index) => from + index);
}

/**
 * A merged cell fills those rows and columns of its range that hold something else too. Any others only give it room,
 * as under a title, and filling them would make a header of the title or say a headline twice.
 */
function fillMerges(tab: Tab, spend: Budget): void {
  const { cells } = tab;
  const lastRow = [...cells.keys()].reduce((last, row) => Math.max(last, row), 0);
  const lastColumn = [...usedColumns(tab)].reduce((last, column) => Math.max(last, column), 0);
  const merges = tab.merges.map(({ top, left, bottom, right }) => ({
    cell: cells.get(top)?.get(left),
    rows: span(top, Math.min(bottom, lastRow + 1), spend),
    columns: span(left, Math.min(right, lastColumn + 1, limits.columns), spend),
  }));
  // What a merge covers is still in the file, and nobody sees it.
  for (const { rows, columns } of merges)
    for (const row of rows.filter((index) => cells.has(index))) {
      spend(columns.length);
      for (const column of columns) cells.get(row)?.delete(column);
    }
  const shown = merges.flatMap(({ cell, rows, columns }) => {
    const row = rows.find((index) => !tab.hidesRow(index)) ?? rows[0];
    const column = columns.find((index) => !tab.hidesColumn(index)) ?? columns[0];
    return cell && row !== undefined && column !== undefined ? [{ cell, row, column, rows, columns }] : [];
  });
  for (const { cell, row, column } of shown) put(tab, row, column, cell);

  const used = usedColumns(tab);
  const counts = new Map([...cells].map(([row, { size }]) => [row, size]));
  for (const { cell, row: first, rows, columns } of shown)
    for (const row of rows) {
      if ((counts.get(row) ?? 0) <= (row === first ? 1 : 0)) continue;
      spend(columns.length);
      for (const column of columns) if (used.has(column)) put(tab, row, column, cell);
    }
}

function usedColumns({ cells }: Tab): Set<number> {
  const used = new Set<number>();
  for (const row of cells.values()) for (const column of row.keys()) used.add(column);
  return used;
}

export function sheetOf(tab: Tab, spend: Budget): Sheet {
  fillMerges(tab, spend);
  const rows: Row[] = [];
  const leftOut: LeftOut[] = [];
  const used = [...usedColumns(tab)];
  const widened = new Set(tab.merges.flatMap(({ top, left, right }) => (right > left ? top : [])));
  for (const [index, found] of [...tab.cells].sort(([one], [other]) => one - other)) {
    const columns = [...found.keys()].filter((column) => column < limits.columns);
    if (columns.length === 0) continue;
    const cells = span(0, Math.max(...columns), spend).map((column) => found.get(column));
    const [place, hidden] = [`Row ${index + 1}`, tab.hidesRow(index)];
    const values = cells.map((cell) => cell?.value);
    const struck = columns.filter((column) => found.get(column)?.struck);
    rows.push({
      place,
      cells: cells.map((cell) => cell?.text ?? ''),
      ...(values.some(Boolean) && { values }),
      ...(hidden && { hidden }),
      ...(columns.length === 1 && widened.has(index) && { spans: true }),
      ...(struck.length > 0 && { struck }),
    });
    const formula = columns.find((column) => found.get(column) === UNCALCULATED && !tab.hidesColumn(column));
    if (formula !== undefined && !hidden)
      leftOut.push({
        part: 'row',
        name: place,
        reason: `its formula in ${lettersOf(formula)}${index + 1} was saved without a result; open the workbook in Excel or LibreOffice, recalculate it and save it`,
      });
  }
  if (used.some((column) => column >= limits.columns))
    leftOut.push({
      part: 'column',
      name: `${lettersOf(limits.columns)} and beyond`,
      reason: `only ${grouped(limits.columns)} columns are read`,
    });
  return { name: tab.name, hidden: tab.hidden, rows, hiddenColumns: used.filter(tab.hidesColumn), leftOut };
}
