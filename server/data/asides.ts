/** The rows under a header that are no data: totals, units, notes and the like. */
import { writtenNumber } from '../../core/text/written-number';
import { filled, hasDigit, isFigure, wordsIn } from './cells';
import { means } from './meanings';
import type { Row } from './table';

const UNIT =
  /^(?:[([（].{1,24}[)\]）]|(?:in )?(?:[%€$£¥#]|°[CF]|[kcm]?m|k?g|km\/h|m\/s|mph|m?s|secs?|seconds|mins?|minutes|h|hours|pts|points|eur|usd|gbp|units?)|text|string|number|date|(?=.*[:/.-])[hmsdy:/. -]{4,})$/i;

/** Alone in the first column, "Min" is a guest and "(Live)" a headline. */
const isUnits = ({ cells }: Row): boolean =>
  cells.every((cell) => cell === '' || cell === '-' || UNIT.test(cell)) && cells.slice(1).some(Boolean);

/** A footnote, or what a program signs its export with, in a row of its own under an empty one. */
function isFooter(row: Row): boolean {
  if (!row.afterGap || filled(row) !== 1) return false;
  const text = row.cells.join('');
  if (/^(?:(?:generated|exported|printed|downloaded) (?:by|on|at|from)\b|©|[*†](?!.*\*$))/i.test(text))
    return true;
  return (
    wordsIn(text) <= 6 &&
    (/^source:/i.test(text) || (/^(?:last )?updated:|^created /i.test(text) && hasDigit(text)))
  );
}

/** "Note: guests arrive at seven", alone in its row. */
const isNote = (row: Row): boolean =>
  filled(row) === 1 && means(/^([^:：]{1,20})[:：]/.exec(row.cells.join(''))?.[1] ?? '', 'notes');

/** The next table's header, in which a column or two may be called otherwise. */
export function repeatsHeader({ cells }: Row, header: Row): boolean {
  const same = cells.filter((cell, column) => cell !== '' && cell === header.cells[column]).length;
  return (
    cells.join() === header.cells.join() || (same > 1 && same * 2 > filled(header) && !cells.some(isFigure))
  );
}

/** An id or a date is nothing that adds up. */
const isSum = (cell: string): boolean =>
  cell === '-' || /^\d+ \p{L}+$/u.test(cell) || (isFigure(cell) && !/^\p{Ll}|\d{4}-\d\d-/u.test(cell));

/** Words for a sum that are people's names too. */
const NAME = /^(?:s[uo]mm?a|sum|yog)$/i;

/** "Total" and figures. As the last row it may stand alone, or with the count of the rows above it in the same cell. */
function readsAsTotal({ cells }: Row, countIfLast: number | undefined): boolean {
  const at = cells.findIndex(Boolean);
  const [first = '', rest] = [cells[at], cells.slice(at + 1).filter(Boolean)];
  if (first.length > 30 || !rest.every(isSum)) return false;
  if (rest.length > 0) return means(first, 'sum');
  const word = first.replace(new RegExp(`[:：] ?${countIfLast}(?: \\p{L}+)?$`, 'u'), '');
  return countIfLast !== undefined && !NAME.test(first) && !hasDigit(word) && means(word, 'sum');
}

/** "Total raised" or nothing at all before figures, which only their arithmetic shows to be a total. */
function mayBeTotal({ cells }: Row): boolean {
  const [label, ...others] = cells.filter((cell) => cell !== '' && !isSum(cell));
  return label === undefined
    ? cells[0] === ''
    : others.length === 0 && means(label.split(' ')[0] ?? '', 'sum');
}

const isSumOf = (row: Row, rows: Row[]): boolean =>
  rows.length > 1 &&
  row.cells.some(
    (_, column) => numberIn(row, column) === rows.reduce((sum, above) => sum + numberIn(above, column), 0),
  );

function numberIn({ cells, values }: Row, column: number): number {
  const [cell = '', value] = [cells[column], values?.[column]];
  if (value?.type === 'number') return value.number;
  // Three digits behind a lone point or comma are thousands, whichever it is.
  return cell === ''
    ? NaN
    : (writtenNumber(cell, /\.\d{3}(?!\d)/.test(cell) ? 'de' : 'en')?.number ?? Number(cell));
}

/** Whether a row's figures could be those of the rows above it added up or counted. Suma is a runner, and Total a company. */
function addsUp(row: Row, groups: Row[][]): boolean {
  const verdicts = row.cells.flatMap((_, column) => {
    const total = numberIn(row, column);
    return (Number.isNaN(total) ? [] : groups).flatMap((rows) => {
      const numbers = rows.map((above) => numberIn(above, column)).filter((number) => !Number.isNaN(number));
      const sum = numbers.reduce((all, number) => all + number, 0);
      return numbers.length === 0
        ? []
        : [Math.abs(sum - total) <= Math.abs(total) / 100 || total === rows.length];
    });
  });
  return verdicts.length === 0 ? !NAME.test(row.cells.find(Boolean) ?? '') : verdicts.includes(true);
}

/** Each total is checked against all the rows above it, so only so many are. */
const MOST_CHECKED = 20;

/** Why each row that is no data is not, and the rows that are called a total and do not add up. */
export function asidesIn(rows: Row[], header: Row | undefined) {
  const reasons = new Map<Row, string>();
  const unsure: Row[] = [];
  const isWide = header !== undefined && filled(header) > 1;
  // Where most rows are merged across, that is how the sheet makes room for its texts.
  const hasHeadings = isWide && rows.filter(({ spans }) => spans).length * 2 < rows.length;
  // Among headlines, "Note: the car park is shut" is one of them.
  const hasNotes = isWide && !header.cells.some((cell) => means(cell, 'headline', 'text'));
  const data: Row[] = [];
  let [sinceTotal, checked] = [0, 0];
  for (const [index, row] of (rows.length < 2 ? [] : rows).entries()) {
    const isLast = index === rows.length - 1;
    if (header && index === 0 && isUnits(row)) reasons.set(row, 'units');
    else if (header && isLast && isFooter(row)) reasons.set(row, 'a footer');
    else if ((hasHeadings && row.spans) || (hasNotes && isLast && isNote(row)))
      reasons.set(row, 'a heading or a note');
    else if (header && isLast && mayBeTotal(row) && isSumOf(row, data)) reasons.set(row, 'a total');
    else if (!readsAsTotal(row, isLast ? data.length : undefined)) data.push(row);
    else if (
      checked++ >= MOST_CHECKED ||
      addsUp(row, data.length > 0 ? [data.slice(sinceTotal), data] : [rows.slice(1)])
    ) {
      reasons.set(row, 'a total');
      sinceTotal = data.length;
    } else {
      data.push(row);
      unsure.push(row);
    }
  }
  return { reasons, unsure };
}
