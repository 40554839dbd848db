/** The ways in which people lay out a match, each as the one row that a scoreboard reads. */
import type { LeftOut } from '../../schemas/plain/read-report';
import { columnOf, holdsWords, isFigure } from './cells';
import { means } from './meanings';
import { isSheetError } from './plain-text';
import { unusedColumns } from './report';
import type { Row, Table } from './table';

const SIDES = ['home', 'away'] as const;

/** For each field of a side, the words for the column or row that holds it. */
const PARTS = {
  '': ['team', 'name'],
  Score: ['score', 'points', 'value', 'amount'],
  Colour: ['colour'],
  Logo: ['logo'],
};

type Cell = [field: string, row: Row, column: number];

function oneRow(table: Table, cells: Cell[], leftOut: LeftOut[]): Table {
  const row = {
    place: 'The table',
    cells: cells.map(([, { cells: own }, column]) => own[column] ?? ''),
    values: cells.map(([, { values }, column]) => values?.[column]),
  };
  return {
    ...table,
    named: true,
    numbers: undefined,
    columns: cells.map(([field]) => field),
    rows: [row],
    leftOut: [...(table.leftOut ?? []), ...leftOut],
  };
}

const isScore = (cell = ''): boolean =>
  cell === '' || (/^[+-]?\p{Nd}/u.test(cell) && isFigure(cell)) || isSheetError(cell);
const sideOf = (cell: string) => SIDES.find((side) => means(cell, side));
const indexes = ({ columns }: Table): number[] => columns.map((_, column) => column);

/** A row for each team, the home team's first unless a column says which is which. */
function rowEach(table: Table): Table | undefined {
  const { rows, columns, named } = table;
  if (
    rows.length !== 2 ||
    (named && columns.some((name) => means(name, 'home', 'away', 'homescore', 'awayscore')))
  )
    return undefined;
  const sides = indexes(table).find(
    (column) => new Set(columnOf(rows, column).map(sideOf).filter(Boolean)).size === 2,
  );
  const rest = indexes(table).filter((column) => column !== sides);
  const only = (found: number[]) => (found.length === 1 && table.format !== 'json' ? found[0] : undefined);
  const byLooks: Record<string, number | undefined> = {
    '': only(rest.filter((column) => holdsWords(rows, column))),
    Score: only(rest.filter((column) => columnOf(rows, column).every(isScore))),
  };
  const found = Object.entries(PARTS).flatMap(([part, words]): [string, number][] => {
    const byName = words.map((word) => rest.find((column) => means(columns[column] ?? '', word)));
    const column = byName.find((index) => index !== undefined) ?? byLooks[part];
    return column === undefined ? [] : [[part, column]];
  });
  const has = (part: string) => found.some(([own]) => own === part);
  if (!has('Score') || !(has('') || sides !== undefined)) return undefined;
  const ordered =
    sides !== undefined && sideOf(rows[0]?.cells[sides] ?? '') === 'away' ? [...rows].reverse() : rows;
  const cells = ordered.flatMap((row, side) =>
    found.map(([part, column]): Cell => [`${SIDES[side]}${part}`, row, column]),
  );
  return oneRow(table, cells, unusedColumns(table, [sides ?? -1, ...found.map(([, column]) => column)]));
}

/** A column for each side, with the names in one row and the scores in the next. */
function columnEach(table: Table): Table | undefined {
  const sides = SIDES.map((side) => table.columns.findIndex((name) => means(name, side)));
  const [names, scores, ...more] = table.rows;
  if (sides.includes(-1) || table.columns.length > 3 || !names || !scores || more.length > 0)
    return undefined;
  if (!sides.every((column) => holdsWords([names], column) && isScore(scores.cells[column])))
    return undefined;
  const cells = sides.flatMap((column, side): Cell[] => [
    [`${SIDES[side]}`, names, column],
    [`${SIDES[side]}Score`, scores, column],
  ]);
  return oneRow(table, cells, []);
}

const KICK_OFF = /^(?:[01]?\d|2[0-3]):[0-5]\d$/;
const RESULT = /^(\d{1,3}) ?[-–:] ?(\d{1,3})$/;

/** One row, whose scores are told apart only by their order: under "Score" twice, under no header, or as "2-1". */
function inOrder(table: Table): Table | undefined {
  const { columns, rows, named, format } = table;
  const [row] = rows;
  if (!row || format === 'json' || columns.some((name) => means(name, 'homescore', 'awayscore')))
    return undefined;
  const teams = named
    ? indexes(table).filter((column) => means(columns[column] ?? '', 'home', 'away', 'team'))
    : indexes(table).filter((column) => holdsWords([row], column));
  const scores = indexes(table).filter((column) =>
    named ? means(columns[column] ?? '', 'score', 'points') : isScore(row.cells[column]),
  );
  const only = scores.length === 1 ? (row.cells[scores[0] ?? 0] ?? '') : '';
  const result = !named && KICK_OFF.test(only) ? null : RESULT.exec(only);
  if (teams.length !== 2 || (scores.length !== 2 && !result)) return undefined;
  const sides = named && sideOf(columns[teams[0] ?? 0] ?? '') === 'away' ? ['away', 'home'] : SIDES;
  const renamed = columns.map((name, column) =>
    teams.includes(column)
      ? `${sides[teams.indexOf(column)]}`
      : scores.includes(column)
        ? `${sides[scores.indexOf(column)]}Score`
        : name,
  );
  if (!result) return { ...table, named: true, columns: renamed };
  const cells = [
    ...row.cells.map((cell, column) => (column === scores[0] ? `${result[1]}` : cell)),
    `${result[2]}`,
  ];
  return {
    ...table,
    named: true,
    columns: [...renamed, `${sides[1]}Score`],
    rows: [{ place: row.place, cells }, ...rows.slice(1)],
  };
}

/** "Home" and "Away" over bare numbers are the scores, and no teams. */
function scoresAlone(table: Table): Table | undefined {
  const { columns, rows } = table;
  const sides = columns.map((name) => SIDES.find((side) => means(name, side)));
  const cells = rows[0]?.cells.filter((_, column) => sides[column]) ?? [];
  const areScores =
    cells.length === 2 &&
    cells.some((cell) => /^\d/.test(cell)) &&
    cells.every((cell) => /^\d{0,3}(?:[.,]0)?$/.test(cell) || isSheetError(cell));
  if (!areScores || columns.some((name) => means(name, 'homescore', 'awayscore'))) return undefined;
  return {
    ...table,
    columns: columns.map((name, column) => (sides[column] ? `${sides[column]}Score` : name)),
  };
}

/** Undefined for a table that is laid out in none of these ways. */
export const asMatch = (table: Table): Table | undefined =>
  rowEach(table) ?? columnEach(table) ?? inOrder(table) ?? scoresAlone(table);
