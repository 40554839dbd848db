/** Which tab of a workbook is read, and which of its rows and columns. */
import type { LeftOut } from '../../schemas/plain/read-report';
import type { ReadOptions } from '../../schemas/sources';
import { filledRows, headerIn, tableOf, type Expected } from './grid';
import { unreadable, type Row, type Sheet, type Table } from './table';

function visibleRows({ rows, hiddenColumns = [] }: Sheet): Row[] {
  const hidden = new Set(hiddenColumns);
  return rows
    .filter((row) => !row.hidden)
    .map((row) => ({ ...row, cells: row.cells.map((cell, column) => (hidden.has(column) ? '' : cell)) }));
}

/** Of several tabs, the first with a header that is expected; a cover has none. To name a hidden tab is to ask for it. */
export function tableOfSheets(sheets: Sheet[], options: ReadOptions, expected: Expected): Table {
  const all = options.hidden === 'read';
  const wanted = options.sheet?.toLowerCase();
  const tabs = sheets
    .filter(({ name, hidden }) => (wanted ? name.toLowerCase() === wanted : all || !hidden))
    .map((sheet) => ({ sheet, rows: filledRows(all ? sheet.rows : visibleRows(sheet)) }))
    .filter(({ rows }) => wanted || rows.length > 0);
  if (wanted && tabs.length === 0)
    throw unreadable(
      `There is no sheet "${options.sheet}"; the workbook has ${sheets.map(({ name }) => name).join(', ')}`,
      'sheet',
      sheets.map(({ name }) => ({ value: name })),
    );
  const tab = tabs.find(({ rows }) => headerIn(rows, { ...expected, guesses: false }, null) >= 0) ?? tabs[0];
  const rows = tab?.rows ?? [];
  const leftOut = sheets
    .filter((sheet) => sheet !== tab?.sheet)
    .map(({ name, hidden }): LeftOut => ({
      part: 'tab',
      name,
      reason: hidden ? 'hidden' : 'another tab is read',
    }));
  return {
    ...tableOf('xlsx', rows, headerIn(rows, expected, options.header)),
    sheet: tab?.sheet.name,
    leftOut: [...leftOut, ...(tab?.sheet.leftOut ?? [])],
  };
}
