/** A watched file as a music or scoreboard program writes it: one value, of any characters. */
import type { Shape } from '../../schemas/state';
import { isKnown, type Expected } from './header';
import { tidy } from './plain-text';
import type { Table } from './table';

const ONE_LINE = /^[^\r\n]*$/;

const FEED = /^<\?xml\s|<(?:\w+:)?(?:rss|feed|RDF)[\s>]/;
/** Whole or cut off: an object with a key, or a list of objects, lists or texts. `["Heroes"] Bowie` and `[1999]` are not. */
const JSON_START =
  /^(?:\{\s*(?:"[^"]*"?\s*(?::|$)|\}?$)|\[\s*(?:[[{]\s*(?:["[{\d\]}]|$)|\]?$|"[^"]*"?\s*(?:,|\]?$)))/;

/** A table's header that has no rows under it yet. */
function isHeader(line: string, expected: Expected): boolean {
  const cells = line.split(/[,;\t|]/).map(tidy);
  return cells.length > 1 && cells.every((cell) => isKnown(cell, expected));
}

/** Whether a file that has held plain text still does, now that it has several lines: no header has come to it. */
export const staysPlain = (text: string, expected: Expected, held: Shape | null): boolean =>
  !!held?.synonyms && !isHeader(/[^\r\n]*/.exec(text.trim())?.[0] ?? '', expected);

/** Undefined for a text of several lines, and for one line that is a feed, JSON or a header. */
export function asOneValue(text: string, expected: Expected, held: Shape | null): Table | undefined {
  const line = text.trim();
  if (!ONE_LINE.test(line)) return undefined;
  if (!held && (FEED.test(line) || JSON_START.test(line) || isHeader(line, expected))) return undefined;
  const rows = [{ place: 'Row 1', cells: [tidy(line)] }];
  return { format: 'text', named: false, verbatim: true, columns: ['1'], rows };
}
