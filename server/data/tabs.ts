/** Which tab of a workbook is read, and which of its rows and columns. */
import { keyOf } from '../../core/sources/column-names';
import type { LeftOut } from '../../schemas/plain/read-report';
import type { ReadOptions } from '../../schemas/sources';
import type { Shape } from '../../schemas/state';
import { filled } from './cells';
import { filledRows, type Grid } from './grid';
import { headerIn, isDeclared, type Expected } from './header';
import { isColumnWord, means } from './meanings';
import { rowLeftOut, tabChoices } from './report';
import { lettersOf } from './spreadsheet';
import { unstruckPart } from './struck-rows';
import { unreadable, type Row, type Sheet } from './table';

/** A header never airs, so hiding it hides nothing, and it still names the columns. */
function withHeaderShown(rows: Row[], expected: Expected): Row[] {
  const [first] = rows;
  const isName = (cell: string) =>
    cell === '' || isDeclared(cell, expected) || expected.familiar?.has(keyOf(cell));
  return first?.hidden && first.cells.every(isName) ? [{ ...first, hidden: false }, ...rows.slice(1)] : rows;
}

/** A tab as the person sees it. To name a hidden column in `columns` is to ask for it. */
function visiblePart(sheet: Sheet, options: ReadOptions, expected: Expected) {
  const { name, leftOut: unread = [] } = sheet;
  const whole = withHeaderShown(filledRows(sheet.rows), expected);
  if (options.hidden === 'read') return { name, rows: whole, leftOut: unread, hiddenColumns: [] };
  const asked = new Set(Object.values(options.columns).map(keyOf));
  const heads = new Map<number, string>();
  const marked = new Set(sheet.hiddenColumns);
  if (marked.size > 0)
    for (const { cells } of whole)
      for (const [column, cell] of cells.entries())
        if (cell && marked.has(column) && !heads.has(column)) heads.set(column, cell);
  for (const [column, head] of heads)
    if ((keyOf(head) && asked.has(keyOf(head))) || means(head, ...expected.withholding)) heads.delete(column);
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
  const visible = whole
    .filter(({ hidden }) => !hidden)
    .map(blanked)
    .filter(({ cells }) => cells.some(Boolean));
  const { rows, leftOut: struck } = unstruckPart(visible);
  return { name, rows, leftOut: [...leftOut, ...struck], hiddenColumns: [...heads.keys()] };
}

/** As a cover is not. */
const isTable = (tab?: { rows: Row[] }): boolean =>
  tab !== undefined && tab.rows.length > 1 && tab.rows.every((row) => filled(row) > 1);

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
    doubts:
      !wanted && (likely.length > 1 || (!kept && tab !== shown[0] && isTable(shown[0])))
        ? [{ ...doubt, choices: tabChoices(shown) }]
        : [],
  };
}
