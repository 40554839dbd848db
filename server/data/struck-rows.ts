/** What a person has struck through does not air. */
import type { LeftOut } from '../../schemas/plain/read-report';
import { isSheetError } from './plain-text';
import { rowLeftOut } from './report';
import { lettersOf } from './spreadsheet';
import type { Row } from './table';

/** People often strike only a row's headline, and leave its tag and its date. Of texts equally long, any will do. */
function isStruckRow({ cells, values }: Row, struck: Set<number>): boolean {
  const lengths = cells.map((cell, column) => (values?.[column] || isSheetError(cell) ? 0 : cell.length));
  const longest = Math.max(...lengths);
  return longest > 0
    ? lengths.some((length, column) => length === longest && struck.has(column))
    : cells.every((cell, column) => !cell || struck.has(column));
}

/** Rows are reported before single cells, since a report lists only so many. */
export function unstruckPart(given: Row[]): { rows: Row[]; leftOut: LeftOut[] } {
  const reason = 'struck through';
  const wholeRows: LeftOut[] = [];
  const singleCells: LeftOut[] = [];
  const rows = given.flatMap((row): Row | Row[] => {
    const columns = row.struck?.filter((column) => row.cells[column]).sort((a, b) => a - b) ?? [];
    if (columns.length === 0) return row;
    const struck = new Set(columns);
    if (isStruckRow(row, struck)) {
      wholeRows.push(rowLeftOut(row, reason));
      return [];
    }
    singleCells.push({
      ...rowLeftOut({ ...row, cells: columns.map((column) => row.cells[column] ?? '') }, reason),
      name: `${row.place}, ${columns.length > 1 ? 'cells' : 'cell'} ${columns.map(lettersOf).join(', ')}`,
    });
    return {
      ...row,
      cells: row.cells.map((cell, column) => (struck.has(column) ? '' : cell)),
      ...(row.values && {
        values: row.values.map((value, column) => (struck.has(column) ? undefined : value)),
      }),
    };
  });
  return { rows, leftOut: [...wholeRows, ...singleCells] };
}
