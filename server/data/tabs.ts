/** Which tab of a workbook is read, and which of its rows and columns. */
import { keyOf } from '../../core/sources/column-names';
import type { LeftOut } from '../../schemas/plain/read-report';
import type { ReadOptions } from '../../schemas/sources';
import { filled } from './cells';
import { filledRows, type Grid } from './grid';
import { headerIn, type Expected } from './header';
import { isSheetError } from './plain-text';
import { rowLeftOut, tabChoices } from './report';
import { unreadable, type Row, type Sheet } from './table';

/** As a spreadsheet heads its columns: A to Z, then AA. */
const lettersOf = (column: number): string =>
  (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** People often strike only a row's headline, and leave its tag and its date. Of texts equally long, any will do. */
function isStruckRow({ cells, values }: Row, struck: Set<number>): boolean {
  const lengths = cells.map((cell, column) => (values?.[column] || isSheetError(cell) ? 0 : cell.length));
  const longest = Math.max(...lengths);
  return longest > 0
    ? lengths.some((length, column) => length === longest && struck.has(column))
    : cells.every((cell, column) => !cell || struck.has(column));
}

/** Rows are reported before single cells, since a report lists only so many. */
function unstruckPart(given: Row[]): { rows: Row[]; leftOut: LeftOut[] } {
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

/** A tab as the person sees it. To name a hidden column in `columns` is to ask for it. */
function visiblePart(sheet: Sheet, options: ReadOptions) {
  const { name, leftOut: unread = [] } = sheet;
  const whole = filledRows(sheet.rows);
  if (options.hidden === 'read') return { name, rows: whole, leftOut: unread, hiddenColumns: [] };
  const asked = new Set(Object.values(options.columns).map(keyOf));
  const heads = new Map<number, string>();
  const marked = new Set(sheet.hiddenColumns);
  if (marked.size > 0)
    for (const { cells } of whole)
      for (const [column, cell] of cells.entries())
        if (cell && marked.has(column) && !heads.has(column)) heads.set(column, cell);
  for (const [column, head] of heads) if (keyOf(head) && asked.has(keyOf(head))) heads.delete(column);
  const blanked = (row: Row): Row =>
    heads.size === 0
      ? row
      : { ...row, cells: row.cells.map((cell, column) => (heads.has(column) ? '' : cell)) };
  const leftOut: LeftOut[] = [
    ...unread,
    ...[...heads].map(([column, sample]) => ({
      part: 'column' as const,
      name: lettersOf(column),
      reason: 'hidden',
      sample,
    })),
    ...whole.filter(({ hidden }) => hidden).map((row) => rowLeftOut(row, 'hidden')),
  ];
  const visible = whole
    .filter(({ hidden }) => !hidden)
    .map(blanked)
    .filter(({ cells }) => cells.some(Boolean));
  const { rows, leftOut: struck } = unstruckPart(visible);
  return { name, rows, leftOut: [...leftOut, ...struck], hiddenColumns: [...heads.keys()] };
}

/** Of several tabs, the first with a header that is expected; a cover has none. To name a hidden tab is to ask for it. */
export function gridOfSheets(sheets: Sheet[], options: ReadOptions, expected: Expected): Grid {
  const wanted = options.sheet?.toLowerCase();
  const tabs = sheets.map((sheet) => ({ ...visiblePart(sheet, options), hidden: sheet.hidden }));
  const shown = tabs.filter(({ hidden, rows }) => rows.length > 0 && (options.hidden === 'read' || !hidden));
  const headed = (meanings: Partial<Expected>) =>
    shown.filter(({ rows }) => headerIn(rows, { ...expected, ...meanings, guesses: 'never' }, null) >= 0);
  const likely =
    wanted || shown.length < 2
      ? shown
      : ([
          headed({ meanings: [], main: [] }),
          headed({}),
          expected.tabular ? shown.filter(({ rows }) => rows.some((row) => filled(row) > 1)) : [],
        ].find(({ length }) => length > 0) ?? shown);
  const tab = wanted ? tabs.find(({ name }) => name.toLowerCase() === wanted) : likely[0];
  if (wanted && !tab)
    throw unreadable(
      `There is no sheet "${options.sheet}"; the workbook has ${tabs
        .slice(0, 20)
        .map(({ name }) => name)
        .join(', ')}`,
      'sheet',
      tabChoices(shown),
    );
  if (!tab && tabs.some(({ rows, leftOut }) => rows.length + leftOut.length > 0))
    throw unreadable('Everything in the workbook is hidden', 'hidden', [{ value: 'read' }]);
  const others = tabs
    .filter((other) => other !== tab && other.rows.length > 0)
    .map(({ name, hidden }): LeftOut => ({
      part: 'tab',
      name,
      reason: hidden ? 'hidden' : 'one tab is read',
    }));
  const doubt = { detail: `The tab "${tab?.name}" is read. Is it the right one?`, field: 'sheet' };
  return {
    format: 'xlsx',
    rows: tab?.rows ?? [],
    sheet: tab?.name,
    hiddenColumns: tab?.hiddenColumns,
    leftOut: [...others, ...(tab?.leftOut ?? [])],
    doubts: !wanted && likely.length > 1 ? [{ ...doubt, choices: tabChoices(shown) }] : [],
  };
}
