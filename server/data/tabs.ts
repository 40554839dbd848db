/** Which tab of a workbook is read, and which of its rows and columns. */
import { keyOf } from '../../core/sources/column-names';
import type { LeftOut } from '../../schemas/plain/read-report';
import type { ReadOptions } from '../../schemas/sources';
import type { Shape } from '../../schemas/state';
import { filled } from './cells';
import { filledRows, type Grid } from './grid';
import { headerIn, type Expected } from './header';
import { isColumnWord, means } from './meanings';
import { rowLeftOut, tabChoices } from './report';
import { unreadable, type Row, type Sheet } from './table';

/** As a spreadsheet heads its columns: A to Z, then AA. */
const lettersOf = (column: number): string =>
  (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** A tab as the person sees it. To name a hidden column in `columns` is to ask for it. */
function visiblePart(sheet: Sheet, options: ReadOptions, { withholding }: Expected) {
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
  for (const [column, head] of heads)
    if ((keyOf(head) && asked.has(keyOf(head))) || means(head, ...withholding)) heads.delete(column);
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
      // Anything but a header may be hidden from the desk too.
      ...(isColumnWord(sample) && { sample }),
    })),
    ...whole.filter(({ hidden }) => hidden).map((row) => rowLeftOut(row, 'hidden')),
  ];
  const rows = whole
    .filter(({ hidden }) => !hidden)
    .map(blanked)
    .filter(({ cells }) => cells.some(Boolean));
  return { name, rows, leftOut, hiddenColumns: [...heads.keys()] };
}

/**
 * Of several tabs, the first with a header that is expected; a cover has none. To name a hidden tab is to ask for it.
 * A source keeps to the tab in its `shape` while there is a choice.
 */
export function gridOfSheets(
  sheets: Sheet[],
  options: ReadOptions,
  expected: Expected,
  shape?: Shape | null,
): Grid {
  const held = shape?.sheet;
  // An earlier release did not record the tab, and chose it by the declared names alone.
  const isEarlier = shape && !shape.synonyms;
  const wanted = options.sheet?.toLowerCase();
  const tabs = sheets.map((sheet) => ({ ...visiblePart(sheet, options, expected), hidden: sheet.hidden }));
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
  const earlier = () => headed({ meanings: [], main: [] })[0] ?? shown[0];
  const kept = tabs.find(({ name, hidden }) => name === held && (options.hidden === 'read' || !hidden));
  if (!wanted && held !== undefined && !kept && likely.length > 1)
    throw unreadable(`The tab "${held}" is gone or hidden; choose another`, 'sheet', tabChoices(shown));
  const tab = wanted
    ? tabs.find(({ name }) => name.toLowerCase() === wanted)
    : (kept ?? (isEarlier ? earlier() : likely[0]));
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
