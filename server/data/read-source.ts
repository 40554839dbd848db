/** What a source answered, as a delivery for the source's target. */
import { storyPrefix } from '../../core/sources/identity';
import { select } from '../../core/sources/select';
import { folded } from '../../core/text/folded';
import type { Delivery } from '../../schemas/commands/table';
import type { ItemInput } from '../../schemas/graphics/ticker/item';
import { limits } from '../../schemas/plain/limits';
import type { ReadReport } from '../../schemas/plain/read-report';
import type { SourceSettings } from '../../schemas/sources';
import type { Shape, Story } from '../../schemas/state';
import type { Content } from '../../templates/declaration';
import { SYNONYMS } from './columns';
import { columnNamesOf, readContents, rowsFieldOf } from './contents';
import { expecting } from './grid';
import { isAddress, readItems } from './items';
import { PAIR_NAMES } from './pairs';
import { literal } from './plain-text';
import { isBlank, readTable, type File } from './read-table';
import { reportOf } from './report';
import { digest, uniqueKeys } from './row-keys';
import { unreadable } from './table';
import { readVariables } from './variables';

/** A story is known by its id, or else its text. Options that are off are left out, as they are from an item. */
function storiesOf(items: ItemInput[], idOf: (key: string) => string, settings: SourceSettings): Story[] {
  const unique = uniqueKeys();
  const stories = items.flatMap(({ id, image, text = '', tag, ...rest }) => {
    const picture = isAddress(image) ? { imageUrl: settings.thumbnails && image } : { image };
    const fields = { showAge: settings.showAge, ...rest, ...picture, tag: literal(tag ?? settings.tag) };
    const key = id ?? `${folded(text)} ${image ?? ''}`;
    const counted = unique(key);
    if (id === undefined && counted !== key && !settings.duplicates) return [];
    const story = { id: idOf(counted), text: literal(text) };
    const backwards = (rest.expiresAt ?? Infinity) <= (rest.startsAt ?? 0);
    const options = Object.fromEntries(Object.entries(fields).filter(([, value]) => value));
    return (text || options.image) && !backwards ? [{ ...story, ...options } as Story] : [];
  });
  return select(stories, settings, limits.items);
}

const KINDS = {
  feed: 'a feed',
  json: 'JSON',
  xlsx: 'a workbook',
  text: 'a table with a header',
  lines: 'plain text',
};

export interface SourceJob {
  file: File;
  source: string;
  settings: SourceSettings;
  /** What the target holds, if it is a content graphic. */
  content?: Content;
  /** What earlier polls found. */
  held: Shape | null;
  /** Set if the ids of an earlier source's stories begin the same, so that this one's need a digest of their own. */
  sharesPrefix?: boolean;
}

/** What was guessed once is not guessed again, or a column of notes that grew longer would go on air. */
export async function readSource({
  file,
  source,
  settings: given,
  content,
  held,
  sharesPrefix,
}: SourceJob): Promise<{ delivery: Delivery; shape: Shape; report: ReadReport }> {
  const columns = held?.text === undefined ? given.columns : { text: held.text, ...given.columns };
  const settings = { ...given, columns, path: given.path ?? held?.path ?? null };
  const { variables, playlist } = settings;
  // A scoreboard program blanks a value by emptying its file.
  if (isBlank(file) && !(variables && settings.url.startsWith('file:')))
    throw unreadable('The answer is empty');
  const fields = variables
    ? { name: PAIR_NAMES }
    : content
      ? { ...columnNamesOf(content), name: PAIR_NAMES }
      : SYNONYMS;
  const wantsList = !variables && (!content || playlist || rowsFieldOf(content) !== undefined);
  const table = await readTable(file, settings, expecting(fields, settings), wantsList);
  const shape: Shape = {
    kind: table.format === 'text' && !table.named ? 'lines' : table.format,
    ...(table.path && { path: table.path }),
  };
  if (held && held.kind !== shape.kind)
    throw unreadable(`The answer used to be ${KINDS[held.kind]} and is now ${KINDS[shape.kind]}`);
  const report = reportOf(table);
  if (variables) return { shape, report, delivery: readVariables(table, columns, source) };
  if (!content) {
    const {
      items,
      mapping: { text = held?.text },
    } = readItems(table, settings, true);
    return {
      report,
      shape: { ...shape, ...(text !== undefined && { text }) },
      delivery: {
        stories: storiesOf(
          items,
          (key) => `${storyPrefix(source)}-${digest(sharesPrefix ? `${source} ${key}` : key)}`,
          settings,
        ),
      },
    };
  }

  const dated = table.columns.indexOf('published');
  const candidates = table.rows.map((row) => ({
    row,
    text: row.cells.join(' '),
    updatedAt: Date.parse(row.cells[dated] ?? '') || undefined,
  }));
  const rows = select(candidates, settings, limits.items).map(({ row }) => row);
  return {
    shape,
    report,
    delivery: {
      template: content.template,
      ...readContents({ ...table, rows }, columns, content, playlist),
    },
  };
}
