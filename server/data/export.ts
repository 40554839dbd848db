import { stringify } from 'csv-stringify/sync';
import { subjectOf } from '../../core/as-run/words';
import { isFetched } from '../../core/graphics/ticker/layout';
import type { Answer } from '../../schemas/answers';
import type { Item } from '../../schemas/graphics/ticker/state';
import type { Instant } from '../../schemas/plain/duration';
import { oneLine } from '../../schemas/plain/one-line';
import { itemColumns, type ItemColumn } from '../../schemas/sources';
import type { Logged } from '../../schemas/state';
import { inSlices } from '../time/slices';
import { markAsText } from './spreadsheet';

const asText = (value: unknown): string => markAsText(oneLine(String(value ?? '')));

function cellOf(item: Item, column: ItemColumn): string {
  const value = item[column];
  if (value === undefined || (column === 'image' && isFetched(String(value)))) return '';
  if (column.endsWith('At')) return new Date(Number(value)).toISOString();
  return asText(value);
}

/** With a byte-order mark, without which Excel misreads UTF-8, and every cell quoted, for an Excel that splits at semicolons. */
const csv = (rows: string[][], isStart = true): string =>
  stringify(rows, { bom: isStart, quoted: true, record_delimiter: 'windows' });

export async function table<Row>(
  headings: string[],
  rows: Row[],
  cellsOf: (row: Row) => string[],
): Promise<Buffer> {
  const lines = [Buffer.from(csv([headings]))];
  await inSlices(rows, (row) => lines.push(Buffer.from(csv([cellsOf(row)], false))));
  return Buffer.concat(lines);
}

export const itemsCsv = (items: Item[]): Promise<Buffer> =>
  table([...itemColumns], items, (item) => itemColumns.map((column) => cellOf(item, column)));

/** As `2027-01-31 19:30:05`, which a spreadsheet takes for a time. */
const timeWriter = (timeZone: string): ((at: Instant) => string) =>
  new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' }).format;

const secondsOf = (ms: unknown): string => (typeof ms === 'number' ? String(Math.round(ms / 100) / 10) : '');

export async function* logCsv(pages: AsyncIterable<Logged[]>, timeZone: string): AsyncGenerator<string> {
  const time = timeWriter(timeZone);
  yield csv([['id', `time (${timeZone})`, 'type', 'graphic', 'item', 'text', 'seconds', 'by']]);
  for await (const entries of pages) {
    const rows = entries.map((entry) => {
      const { id, at, type, graphic, item, source, durationMs, onAirMs, by } = entry;
      const words = [graphic, item ?? source, subjectOf(entry)].map(asText);
      return [String(id), time(at), type, ...words, secondsOf(durationMs ?? onAirMs), asText(by)];
    });
    yield csv(rows, false);
  }
}

export function airingsCsv(counts: Answer<'Airing'>[], timeZone: string): Promise<Buffer> {
  const time = timeWriter(timeZone);
  return table(
    ['graphic', 'item', 'text', 'airings', 'seconds', `first (${timeZone})`, `last (${timeZone})`],
    counts,
    ({ graphic, item, text, airings, durationMs, firstAt, lastAt }) => [
      ...[graphic, item, text].map(asText),
      ...[String(airings), secondsOf(durationMs), time(firstAt), time(lastAt)],
    ],
  );
}
