/** CSV, TSV and plain lines. */
import { parse } from 'csv-parse/sync';
import type { ReadOptions } from '../../schemas/sources';
import { filledRows, rowsOf, type Grid } from './grid';
import { headerIn, knownNamesIn, titleRows, type Expected } from './header';
import { markdownTable, withoutFences } from './markdown';
import { isColumnWord } from './meanings';
import { rowLeftOut } from './report';
import { unreadable, type Row } from './table';

/** A character that text never holds, for a table of one column. */
const NONE = '\x1f';
const DELIMITERS = { tab: '\t', semicolon: ';', comma: ',', none: NONE };
const SAMPLE_ROWS = 200;

function split(text: string, delimiter: string, to?: number): Row[] {
  const options = {
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
    record_delimiter: ['\r\n', '\n', '\r'],
    to,
  };
  try {
    // A space between a delimiter and a quote would otherwise hide the quote.
    return rowsOf(parse(text, { ...options, ltrim: delimiter !== '\t' }));
  } catch (error) {
    const { code, lines } = error as { code?: string; lines?: number };
    throw unreadable(
      code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'The file is cut off, or a quote in it is never closed'
        : `Line ${lines} cannot be read as CSV`,
    );
  }
}

function sample(text: string, delimiter: string): Row[] {
  try {
    return split(text, delimiter, SAMPLE_ROWS);
  } catch {
    return rowsOf(text.split(/\r\n?|\n/, SAMPLE_ROWS).map((line) => line.split(delimiter)));
  }
}

/** A spreadsheet quotes a whole line or none of it. In a list that was typed, a quote is just a quote. */
function splitLines(text: string): Row[] {
  const lines = text.split(/\r\n?|\n/);
  try {
    const grid = parse(text, {
      delimiter: NONE,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
    });
    const unquoted = new Set(lines);
    const needed = grid.some(([cell = '']) => /[",;\r\n\t]/.test(cell) && !unquoted.has(cell));
    if (needed || /^"/.test(text)) return rowsOf(grid);
  } catch {
    // Not a spreadsheet's quoting.
  }
  return rowsOf(lines.map((line) => [line]));
}

/** Punctuation in a sentence is followed by a space, or stands inside a number. */
const isProse = (text: string, delimiter: string): boolean =>
  delimiter !== '\t' && !new RegExp(`${delimiter}(?! |$|(?<=\\d.)\\d)`, 'm').test(text);

/** A table that was typed has spaces after its commas too. It shows itself by a column of figures, or by its first word. */
const isTyped = (rows: Row[]): boolean =>
  rows.length > 1 &&
  (isColumnWord(rows[0]?.cells[0] ?? '') ||
    !!rows[0]?.cells.some((_, column) => rows.every(({ cells }) => /^[\d:.]+$/.test(cells[column] ?? ''))));

function detect(text: string, expected: Expected, header: ReadOptions['header']): string {
  const trials = ['\t', ';', ',', '|']
    .filter((delimiter) => text.includes(delimiter))
    .map((delimiter) => {
      const rows = sample(text, delimiter);
      const top = rows[headerIn(rows, { ...expected, guesses: 'never' }, header)];
      return {
        delimiter,
        rows,
        names: top && top.cells.length > 1 ? knownNamesIn(top, expected) + top.cells.length / 1_000 : 0,
      };
    });
  const [named] = trials.filter(({ names }) => names > 0).sort((a, b) => b.names - a.names);
  if (named) return named.delimiter;
  if (headerIn(splitLines(text.slice(0, 4_096)), expected, header) >= 0) return NONE;
  const regular = ({ delimiter, rows }: (typeof trials)[number]) => {
    const widths = rows.slice(titleRows(rows)).map(({ cells }) => cells.length);
    const below = widths.slice(widths.findIndex((width) => width > 1));
    const even =
      (below.length > widths.length / 2 || (!!expected.tabular && below.length > 1)) &&
      below.every((width) => width > 1 && width === below[0]);
    return (
      delimiter !== '|' &&
      even &&
      (!isProse(text.slice(0, 50_000), delimiter) || (!!expected.tabular && isTyped(rows)))
    );
  };
  return trials.find(regular)?.delimiter ?? NONE;
}

/** The delimiter is undefined for a table that needs none. */
export function readDelimited(
  whole: string,
  options: ReadOptions,
  expected: Expected,
): { grid: Grid; delimiter?: string } {
  // Excel's hint above the header, and the end-of-file mark of DOS.
  const [hint = '', hinted] = /^"?sep=(.)"?[ \t]*(?:\r\n?|\n)/i.exec(whole) ?? [];
  const { text, outside } = withoutFences(whole.slice(hint.length).replace(/\p{Cc}(?<!\s)\s*$/u, ''));
  const markdown = options.delimiter ? undefined : markdownTable(text);
  const leftOut = [...outside, ...(markdown?.outside ?? [])].map((row) =>
    rowLeftOut(row, 'outside the table'),
  );
  if (markdown) return { grid: { format: 'text', rows: filledRows(markdown.rows), leftOut } };
  const delimiter = options.delimiter
    ? DELIMITERS[options.delimiter]
    : (hinted ?? detect(text, expected, options.header));
  if (delimiter === NONE) return { grid: { format: 'text', rows: splitLines(text), leftOut } };
  return { grid: { format: 'text', rows: split(text, delimiter), leftOut }, delimiter };
}

export function spiltRows(rows: Row[], header: number, delimiter: string): { row: Row; fault: string }[] {
  const width = rows[header]?.cells.length;
  const fault = `has more cells than the header. Put quotes round a text that holds a "${delimiter}"`;
  return rows
    .slice(header + 1)
    .flatMap((row) => (width !== undefined && row.cells.slice(width).some(Boolean) ? { row, fault } : []));
}

/** `mayBeCut` is for a file that may be read while it is written: a last row that stops short is then refused. */
export function requireEvenRows(rows: Row[], header: number, delimiter: string, mayBeCut: boolean): void {
  const width = rows[header]?.cells.length;
  if (width === undefined) return;
  const body = rows.slice(header + 1);
  const [spilt] = spiltRows(rows, header, delimiter);
  if (spilt) throw unreadable(`${spilt.row.place} ${spilt.fault}`);
  const short = body.filter(({ cells }) => cells.length < width);
  if (mayBeCut && short.length === 1 && short[0] === body.at(-1))
    throw unreadable('The file is cut off in its last row');
}
