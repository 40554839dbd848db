/** A file that a person imports, as the items of a ticker. */
import type { ItemInput } from '../../schemas/graphics/ticker/item';
import type { ImportPreview } from '../../schemas/plain/import-preview';
import { grouped, limits } from '../../schemas/plain/limits';
import { ID } from '../../schemas/plain/names';
import type { ReadOptions } from '../../schemas/sources';
import { FileDates, withFeedDates } from './dates';
import { mappingOf } from './columns';
import { expecting } from './header';
import { ITEM_FIELDS, matchItems, readItems } from './items';
import { joinedLines } from './joined-lines';
import { faultOf, previewOf, valuesIn, withOutcomes, type Outcome } from './outcomes';
import { finderFor, type Picture } from './pictures';
import { literal } from './plain-text';
import { isBlank, readTable, type File } from './read-table';
import { digest, uniqueKeys } from './row-keys';
import { unreadable } from './table';

export interface Imported extends ImportPreview {
  items: ItemInput[];
}

interface ImportJob {
  file: File;
  options: ReadOptions;
  pictures?: Picture[];
}

export async function readImport({ file, options, pictures }: ImportJob): Promise<Imported> {
  if (isBlank(file)) throw unreadable('The file is empty');
  const raw = await readTable(file, options, { expected: expecting(ITEM_FIELDS, options), takes: 'rows' });
  const dates = new FileDates(raw, file, options);
  const table = withFeedDates(raw, dates);
  const joined = joinedLines(table, file, options);
  if (joined.fault) return { ...previewOf(table, ITEM_FIELDS, { fault: joined.fault }), items: [] };
  let mapping = {};
  try {
    const findPicture = finderFor(table, pictures);
    const skipsBadRows = options.badRows === 'skip';
    const reading = { forgiving: table.format === 'feed', synonyms: true, dates, findPicture, skipsBadRows };
    const matched = matchItems(table, options, reading);
    mapping = mappingOf(table, matched.matches);
    const read = readItems(table, matched, reading);
    if (joined.doubt) read.doubts?.push(joined.doubt);
    const unique = uniqueKeys();
    const outcomes = read.outcomes.map(({ row, value, fault }): Outcome<ItemInput> => {
      if (!value) return { row, fault };
      const { id, image, ...item } = value;
      const key = id === undefined ? undefined : unique(id);
      const { id: picture, warning } = findPicture(image ?? '');
      const warnings = warning ? [warning] : undefined;
      const text = table.format === 'feed' ? literal(item.text ?? '') : item.text;
      if (!text && !picture) return { row, fault: 'has no text', warnings };
      const own = key === undefined || ID.test(key) ? key : digest(key);
      return { row, value: { ...item, text, image: picture ?? undefined, id: own }, warnings };
    });
    const items = valuesIn(outcomes);
    if (items.length > limits.items)
      throw unreadable(
        `The file has ${grouped(items.length)} items, and a ticker holds at most ${grouped(limits.items)}`,
      );
    // A file of pictures, none of which is uploaded, must not empty the ticker.
    const [missing] = items.length === 0 ? outcomes.flatMap(({ warnings = [] }) => warnings) : [];
    if (missing) throw unreadable(missing);
    return { ...previewOf(table, ITEM_FIELDS, withOutcomes(read, outcomes)), items };
  } catch (error) {
    return { ...previewOf(table, ITEM_FIELDS, { mapping, fault: faultOf(error) }), items: [] };
  }
}
