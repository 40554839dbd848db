/** Two columns of names and values, turned on their side into one row. */
import { keyOf } from '../../core/sources/column-names';
import type { ReadOptions } from '../../schemas/sources';
import { columnOf, filled, isFigure, isLabel, wordsIn } from './cells';
import type { Grid } from './grid';
import { isKnown, looksLikeLabels, titleRows, type Expected } from './header';
import { isColumnWord, means } from './meanings';
import { tidy } from './plain-text';
import { rowLeftOut, unusedColumns } from './report';
import type { Row, Table } from './table';

const JUDGED_ROWS = 50;

const nameIn = (row: Row | undefined): string => row?.cells[0] ?? '';
const valueIn = (row: Row | undefined): string => row?.cells[1] ?? '';

/** As a program writes a name: guest, homeScore, top_story. */
const isIdentifier = (cell: string): boolean =>
  /^(?:\p{Ll}[\p{L}\p{N}_.-]*|\p{L}+_[\p{L}\p{N}_]+):?$/u.test(cell);

const headsPairs = (row: Row): boolean =>
  means(nameIn(row), 'variable', 'label')
    ? means(valueIn(row), 'value', 'text', 'data', 'current', 'now', 'info', 'details')
    : means(nameIn(row), 'name') && means(valueIn(row), 'value');

/** A header in words of its own differs from the pairs under it: in how its name is written, or in having no figure. */
function differsFromPairs(first: Row, rest: Row[]): boolean {
  if (rest.length === 0 || !isLabel(nameIn(first)) || !isLabel(valueIn(first))) return false;
  return (
    means(nameIn(first), 'variable') ||
    means(valueIn(first), 'value') ||
    (!isIdentifier(nameIn(first)) && rest.every((row) => isIdentifier(nameIn(row)))) ||
    (rest.length > 1 && isColumnWord(valueIn(first)))
  );
}

/** How much a cell looks like a name, and not like a value. `corner` is the first cell, which is a name either way. */
function nameLikeness(cell: string, corner: string, { names, familiar }: Expected): number {
  if (cell === '' || isFigure(cell) || wordsIn(cell) > 4) return -3;
  const isWord = isColumnWord(cell) ? 2 : cell.split(/[\s_]/).some(isColumnWord) ? 1 : 0;
  return (
    isWord +
    (names.has(keyOf(cell)) || familiar?.has(keyOf(cell)) ? 3 : 0) +
    (/[:：]$/.test(cell) ? 2 : 0) +
    (isIdentifier(cell) === isIdentifier(corner) ? 1 : 0)
  );
}

/** Above 0 for pairs, and below 0 for a header with rows of values; the further, the surer. */
function evidenceOfPairs(first: Row, rest: Row[], expected: Expected): number {
  if (rest.length === 0) return isKnown(valueIn(first), expected) ? -3 : 3;
  // A source that fills the first row's names goes on doing so, whatever its values look like.
  if ([nameIn(first), valueIn(first)].every((name) => expected.familiar?.has(keyOf(name)))) return -3;
  const names = columnOf(rest, 0);
  if (new Set(names).size < names.length) return -3;
  if (rest.length > 1 && names.every(isIdentifier)) return 3;
  const likeness = (cell: string) => nameLikeness(cell, nameIn(first), expected);
  const down = names.reduce((sum, name) => sum + likeness(name), 0) / names.length;
  // A table's column holds one kind of thing.
  const kinds = new Set(columnOf(rest, 1).filter(Boolean).map(isFigure)).size;
  const lead = down - likeness(valueIn(first)) + (kinds > 1 ? 2 : 0);
  return lead !== 0 ? lead : looksLikeLabels(first, rest) ? -0.5 : 0.5;
}

/** A content's pairs are named after its fields. */
function evidenceOfFields(first: Row, rest: Row[], expected: Expected): number {
  const down = rest.filter(
    (row) => isKnown(nameIn(row), expected) && !isKnown(valueIn(row), expected),
  ).length;
  const across = first.cells.slice(1).filter((cell) => isKnown(cell, expected)).length;
  if (rest.length === 0) return across === 0 && isKnown(nameIn(first), expected) && valueIn(first) ? 3 : -3;
  // "Home, Rovers, 2" is a row for a team.
  if (rest.some(({ cells }) => isFigure(cells[2] ?? ''))) return -3;
  const isWritten =
    across === 0 &&
    isKnown(nameIn(first), expected) &&
    !isIdentifier(valueIn(first)) &&
    columnOf([first, ...rest], 0).every(isIdentifier);
  return isWritten || (down > across && down * 3 >= Math.min(rest.length, 6)) ? 3 : -3;
}

/** The rows from their first column that holds something, since a sheet may have a margin. */
function withoutMargin(rows: Row[]): Row[] {
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  return rows.map((row) => ({ ...row, cells: row.cells.slice(margin), values: row.values?.slice(margin) }));
}

/** The index of a header such as "Name, Value" that stands under a title block. */
const headerOfPairs = (rows: Row[]): number =>
  rows.slice(0, 10 * JUDGED_ROWS).findIndex((row) => headsPairs(withoutMargin([row])[0] ?? row));

/** Undefined for a table that is not pairs, or else the one row. `anyNames` is for variables. */
export function readPairs(
  grid: Grid,
  expected: Expected,
  options: ReadOptions,
  anyNames: boolean,
): { doubts: Table['doubts'] } & ({ table: Table; header: number } | { table?: undefined }) {
  const found = options.header === 'no' ? -1 : headerOfPairs(grid.rows);
  // "Item, Text" heads a content's rows as well, and one row of variables.
  const saysValue = grid.rows[found]?.cells.some((cell) => means(cell, 'value'));
  const headed = saysValue || (anyNames && grid.rows.length > found + 2) ? found : -1;
  const title = titleRows(grid.rows);
  // A title may stand right above the pairs, and has no value beside it.
  const start = headed >= 0 ? headed : grid.rows.findIndex((row, index) => index >= title && filled(row) > 1);
  const rows = withoutMargin(grid.rows.slice(Math.max(start, 0)));
  const [first, ...rest] = rows.slice(0, JUDGED_ROWS);
  if (!first || start < 0 || options.pairs === 'no') return { doubts: [] };
  const narrow = rows.every(({ cells }) => !cells.slice(2).some(Boolean));
  const evidence =
    options.pairs === 'yes' || headed >= 0 || (anyNames && narrow && options.header === 'no')
      ? 3
      : !anyNames
        ? evidenceOfFields(first, rest, expected)
        : narrow || (rest.length > 1 && columnOf([first, ...rest], 0).every(isIdentifier))
          ? evidenceOfPairs(first, rest, expected)
          : -3;
  const choices = [
    { value: 'yes', sample: `${nameIn(rest[0])} is ${valueIn(rest[0])}` },
    { value: 'no', sample: `${nameIn(first)} is ${nameIn(rest[0])}` },
  ].map(({ value, sample }) => ({ value, sample: tidy(sample.slice(0, 80)) }));
  const detail = `The ${evidence > 0 ? 'first column' : 'first row'} is read as the names. Is each row a name and its value?`;
  const isClose = Math.abs(evidence) < 1 || (anyNames && narrow && evidence < 0 && rest.length > 1);
  const doubts = isClose ? [{ detail, field: 'pairs', choices }] : [];
  if (evidence < 0) return { doubts };

  const hasHeader =
    options.header === null
      ? headed >= 0 ||
        (anyNames
          ? differsFromPairs(first, rest)
          : !isKnown(nameIn(first), expected) || isKnown(valueIn(first), expected))
      : options.header === 'yes';
  // A name whose value is empty stands in the same block as the pairs, and is written like them.
  const above = withoutMargin(grid.rows.slice(title, start));
  const empty =
    hasHeader || first.afterGap
      ? []
      : above.filter((row) => isIdentifier(nameIn(row)) || isKnown(nameIn(row), expected));
  const places = new Set(empty.map(({ place }) => place));
  const body = [...empty, ...rows.slice(hasHeader ? 1 : 0)];
  const pairs = body.filter(nameIn);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.map(Boolean).lastIndexOf(true) + 1), 0);
  const leftOut = [
    ...(grid.leftOut ?? []),
    ...grid.rows.slice(0, start).flatMap((row) => (places.has(row.place) ? [] : rowLeftOut(row, 'a title'))),
    ...(hasHeader && headed < 0 ? [rowLeftOut(first, 'a header')] : []),
    ...body.filter((row) => !nameIn(row)).map((row) => rowLeftOut(row, 'has no name')),
    ...Array.from({ length: Math.max(0, width - 2) }, (_, extra) => ({
      part: 'column' as const,
      name: (hasHeader && first.cells[extra + 2]) || String(extra + 3),
      reason: 'neither a name nor a value',
    })),
  ];
  const row = {
    place: 'The table',
    cells: columnOf(pairs, 1),
    values: pairs.map(({ values }) => values?.[1]),
  };
  const columns = pairs.map((pair) => tidy(nameIn(pair)).replace(/ ?[:：]$/, ''));
  return {
    doubts,
    header: hasHeader ? start : -1,
    table: { ...grid, leftOut, named: true, columns, rows: [row] },
  };
}

/** Pairs that only their columns' names show: JSON's list of objects, or a table that has the values first. */
export function asOneRow(table: Table, option: ReadOptions['pairs']): Table {
  const indexOf = (...words: string[]) => table.columns.findIndex((column) => means(column, ...words));
  const [names, values] = [indexOf('variable', 'name'), indexOf('value')];
  const isList =
    table.format === 'json' ? table.rows.length > 1 : table.rows.length > 0 && table.columns.length === 2;
  const isPairs = isList ? names >= 0 && values >= 0 : table.format === 'json' && names === 0 && values === 1;
  if (!isPairs || option === 'no') return table;
  const row = {
    place: 'The table',
    cells: columnOf(table.rows, values),
    values: table.rows.map((own) => own.values?.[values]),
  };
  return {
    ...table,
    numbers: undefined,
    columns: columnOf(table.rows, names).map(tidy),
    rows: [row],
    doubts: table.doubts?.filter(({ field }) => field !== 'pairs'),
    leftOut: [...(table.leftOut ?? []), ...unusedColumns(table, [names, values])],
  };
}
