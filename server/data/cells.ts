/** What a cell looks like, for telling a header from the values under it. */
import type { Row } from './table';

const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/gu;
const RUN_ON = /[\p{Script=Thai}\p{Script=Lao}\p{Script=Khmer}\p{Script=Myanmar}]/gu;

/** Roughly, in scripts that are written without spaces. */
export function wordsIn(cell: string): number {
  const start = cell.slice(0, 100);
  const unspaced = (start.match(UNSPACED)?.length ?? 0) / 3 + (start.match(RUN_ON)?.length ?? 0) / 7;
  return Math.max(start.split(/\s/).length, Math.ceil(unspaced));
}

export const hasDigit = (cell: string): boolean => /\p{Nd}/u.test(cell);

/** A number, a time or a date, with at most a short unit. "Hall 1" and "Q1" are names. */
export const isFigure = (cell: string): boolean =>
  cell.length <= 40 &&
  hasDigit(cell) &&
  cell.replace(/\P{L}/gu, '').length <= 3 &&
  !/^\p{L}{2,} \d|^\p{L}\d\d?$/u.test(cell);

export const isLabel = (cell: string): boolean => wordsIn(cell) <= 2 && !hasDigit(cell);

export const filled = ({ cells }: Row): number => cells.filter(Boolean).length;

export const columnOf = (rows: Row[], column: number): string[] =>
  rows.map(({ cells }) => cells[column] ?? '');

/** Enough of a column to judge it by. */
export const sampleOf = (rows: Row[], column: number): string[] =>
  columnOf(rows.slice(0, 200), column).filter(Boolean);

export function holdsFigures(rows: Row[], column: number): boolean {
  const cells = sampleOf(rows, column);
  return cells.filter(isFigure).length * 2 > cells.length;
}

export function holdsWords(rows: Row[], column: number): boolean {
  const cells = sampleOf(rows, column);
  const worded = (cell: string) => /\p{L}/u.test(cell) && !isFigure(cell) && !/^(?:#|https?:)/.test(cell);
  return cells.filter(worded).length * 2 > cells.length;
}

/** Whether most of a column's cells have several words. */
export function holdsPhrases(rows: Row[], column: number): boolean {
  const cells = sampleOf(rows, column);
  return cells.filter((cell) => wordsIn(cell) > 1).length * 2 > cells.length;
}
