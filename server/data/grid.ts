/** Finds the header in rows of cells, below any title and among any empty rows. */
import { keyOf } from '../../core/sources/column-names';
import { limits } from '../../schemas/plain/limits';
import type { ReadOptions } from '../../schemas/sources';
import type { ColumnNames } from './columns';
import { tidy } from './plain-text';
import { unmark } from './spreadsheet';
import type { Row, Table } from './table';

const SEARCHED_ROWS = 12;

export interface Expected {
  /** Keys of the column names that a header is likely to hold. */
  names: Set<string>;
  /** Whether a first row of short labels over longer texts is a header even when no name is known. */
  guesses: boolean;
}

/** `fields` are those to fill, each with its other names. */
export function expecting(fields: ColumnNames, { columns }: ReadOptions, guesses = true): Expected {
  const names = [
    ...Object.entries(fields).flatMap(([field, others]) => [field, ...others]),
    ...Object.values(columns).filter((name) => !/^\d*$/.test(name)),
  ];
  return { names: new Set(names.map(keyOf)), guesses };
}

const filled = ({ cells }: Row): number => cells.filter(Boolean).length;

const cleaned = (cell: string): string => unmark(tidy(cell));

export const rowsOf = (grid: string[][]): Row[] =>
  grid
    .map((cells, index) => ({
      place: `Row ${index + 1}`,
      cells: cells.slice(0, limits.columns).map(cleaned),
    }))
    .filter((row) => filled(row) > 0);

/** A workbook's rows, less the empty ones. */
export const filledRows = (rows: Row[]): Row[] =>
  rows
    .map((row) => ({ ...row, cells: row.cells.slice(0, limits.columns).map(cleaned) }))
    .filter((row) => filled(row) > 0);

export const knownNamesIn = ({ cells }: Row, { names }: Expected): number =>
  new Set(cells.map(keyOf).filter((key) => names.has(key))).size;

function looksLikeLabels(row: Row, below: Row[]): boolean {
  const words = (cell = '') => cell.split(' ').length;
  const labels = row.cells.every((cell) => words(cell) <= 2 && !/\d/.test(cell));
  const differs = (column: number) =>
    below.every(({ cells }) => !cells[column] || words(cells[column]) > 2 || /\d/.test(cells[column]));
  return (
    labels &&
    below.length > 0 &&
    row.cells.some((cell, column) => cell && below.some(({ cells }) => cells[column]) && differs(column))
  );
}

/** The index of the header among the rows, or -1. */
export function headerIn(rows: Row[], expected: Expected, option: ReadOptions['header']): number {
  if (option === 'no') return -1;
  const top = rows.slice(0, SEARCHED_ROWS);
  const widest = Math.max(0, ...top.map(filled));
  const first = top.findIndex((row) => filled(row) > 1 || widest === 1);
  // In a single column, only a title can stand above the header; a "Title" further down is a line like any other.
  const candidates = widest === 1 ? top.slice(0, 3) : top.slice(0, first + 3);
  const scores = candidates.map((row, index) =>
    index < first && widest > 1 ? 0 : knownNamesIn(row, expected),
  );
  const best = scores.indexOf(Math.max(1, ...scores));
  if (best >= 0 && (widest === 1 || best === first || (scores[best] ?? 0) > 1)) return best;
  const row = rows[first];
  return option === 'yes' ||
    (row && widest > 1 && expected.guesses && looksLikeLabels(row, top.slice(first + 1)))
    ? first
    : -1;
}

export function tableOf(format: Table['format'], rows: Row[], header: number): Table {
  const names = rows[header]?.cells ?? [];
  const repeated = names.join();
  const body = rows.slice(header + 1).filter(({ cells }) => header < 0 || cells.join() !== repeated);
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), names.length);
  const used = Array.from({ length: width }, (_, column) => column).filter(
    (column) => names[column] || body.some(({ cells }) => cells[column]),
  );
  return {
    format,
    named: header >= 0,
    columns: used.map((column) => names[column] || String(column + 1)),
    rows: body.map(({ place, cells, values }) => ({
      place,
      cells: used.map((column) => cells[column] ?? ''),
      ...(values && { values: used.map((column) => values[column]) }),
    })),
  };
}
