/** What reading and writing have to agree on about spreadsheets. */

/** A spreadsheet counts days from here, and keeps a time or a duration as a moment on this day. */
export const DAY_ZERO = Date.UTC(1899, 11, 30);

const NEEDS_MARK = /^['=+\-@＝＋－＠]/;

/** A leading apostrophe makes a spreadsheet take a cell as text, and not run it as a formula. */
export const markAsText = (cell: string): string => (NEEDS_MARK.test(cell) ? `'${cell}` : cell);

export const unmark = (cell: string): string =>
  cell.startsWith("'") && NEEDS_MARK.test(cell.slice(1)) ? cell.slice(1) : cell;

/** As a spreadsheet heads its columns: A to Z, then AA. */
export const lettersOf = (column: number): string =>
  (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
