/** A file that a person imports, as the items of a ticker. */
import { Refusal } from '../../core/refusal';
import type { ItemInput } from '../../schemas/graphics/ticker/item';
import { grouped, limits } from '../../schemas/plain/limits';
import { ID } from '../../schemas/plain/names';
import type { ReadFault, ReadReport } from '../../schemas/plain/read-report';
import type { ReadOptions } from '../../schemas/sources';
import { FileDates, withFeedDates } from './dates';
import { mappingOf } from './columns';
import { expecting } from './header';
import { isAddress, ITEM_FIELDS, matchItems, readItems, type ReadItems } from './items';
import { joinedLines } from './joined-lines';
import { literal } from './plain-text';
import { isBlank, readTable, type File } from './read-table';
import { reportOf, rowLeftOut } from './report';
import { digest, uniqueKeys } from './row-keys';
import { unreadable } from './table';

export interface Imported extends Pick<ReadItems, 'mapping' | 'items'> {
  columns: string[];
  /** The first rows as they are in the file. */
  rows: string[][];
  /** Why the rows are not items as they are mapped; the columns and rows are given all the same. */
  fault?: ReadFault;
  report: ReadReport;
}

export async function readImport({ file, options }: { file: File; options: ReadOptions }): Promise<Imported> {
  if (isBlank(file)) throw unreadable('The file is empty');
  const raw = await readTable(file, options, { expected: expecting(ITEM_FIELDS, options), takes: 'rows' });
  const dates = new FileDates(raw, file, options);
  const table = withFeedDates(raw, dates);
  const isOneLine =
    table.format === 'text' && !options.delimiter && !file.bytes.includes(10) && !file.bytes.includes(13);
  const joined = isOneLine ? joinedLines(table) : {};
  const seen = {
    columns: table.columns,
    report: reportOf(table),
    rows: table.rows.slice(0, 6).map(({ cells }) => cells.map((cell) => cell.slice(0, 200))),
  };
  if (joined.fault) return { ...seen, mapping: {}, items: [], fault: joined.fault };
  let mapping = {};
  try {
    const reading = { forgiving: table.format === 'feed', synonyms: true, dates };
    const matched = matchItems(table, options, reading);
    mapping = mappingOf(table, matched.matches);
    const { items: read, ...use } = readItems(table, matched, reading);
    if (joined.doubt) use.doubts?.push(joined.doubt);
    const unique = uniqueKeys();
    const items = read.flatMap(({ id, image, ...item }, index): ItemInput[] => {
      const key = id === undefined ? undefined : unique(id);
      const picture = isAddress(image) ? undefined : image;
      const text = table.format === 'feed' ? literal(item.text ?? '') : item.text;
      const row = use.rows[index];
      if (!text && !picture && row) use.leftOut?.push(rowLeftOut(row, 'has no text'));
      return text || picture
        ? [{ ...item, text, image: picture, id: key === undefined || ID.test(key) ? key : digest(key) }]
        : [];
    });
    if (items.length > limits.items)
      throw unreadable(
        `The file has ${grouped(items.length)} items, and a ticker holds at most ${grouped(limits.items)}`,
      );
    return { ...seen, mapping, items, report: reportOf(table, use) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return {
      ...seen,
      mapping,
      items: [],
      fault: { detail: error.message, field: error.field, choices: error.choices },
    };
  }
}
