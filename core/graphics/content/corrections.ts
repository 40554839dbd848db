/** People's corrections to a playlist that a source fills. */
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import type { Source } from '../../../schemas/state';
import type { Content } from '../../../templates/declaration';
import { namingFields, valueIn } from '../../../templates/fields';
import { equal } from '../../equal';
import { fieldsDelta, revertFields } from '../../history/delta';
import { recognised, type Entry } from './entries';
import { originsByWords, originsOf } from './matching';

/** Another name brings all of its row, so that no correction passes to another guest. */
function corrected(entry: Content, was: Content, is: Content): Content {
  if (equal(was, is)) return entry;
  const isSame = namingFields(is).every((name) => equal(valueIn(was, name), valueIn(is, name)));
  if (!isSame || entry.template !== is.template) return is;
  return revertFields(is, fieldsDelta(entry, was), { kept: 0 });
}

/** The id of the entry that each row of what a source `said` has become; null where that entry has gone. */
export function entryIdsOfRows(
  { entryIds }: Source,
  said: Content[],
  graphic: ContentGraphic,
): (string | null)[] {
  // Rows that were stored before entries had ids can only be recognised.
  if (entryIds?.length !== said.length)
    return originsOf(graphic.settings.playlist, said).map((index) => graphic.entryIds[index ?? -1] ?? null);
  const present = new Set<string | null>(graphic.entryIds);
  return entryIds.map((id) => (present.has(id) ? id : null));
}

/** What a source says now, with each correction of something that the source has not changed since it `said` it. */
export function withCorrections(
  graphic: ContentGraphic,
  source: Source,
  said: Content[],
  says: Content[],
): Entry[] {
  const { playlist } = graphic.settings;
  const indexes = new Map<string | null, number>(graphic.entryIds.map((id, index) => [id, index]));
  const entryOfRow = entryIdsOfRows(source, said, graphic).map((id) => indexes.get(id));
  const rowOrigins = originsOf(said, says);
  const known = rowOrigins.map((origin) => entryOfRow[origin ?? -1]);
  const contents = says.map((row, index) => {
    const [was, entry] = [said[rowOrigins[index] ?? -1], playlist[known[index] ?? -1]];
    return was && entry ? corrected(entry, was, row) : row;
  });
  // A new row may be a guest who was added by hand, but not merely for standing where that guest stands.
  return recognised(graphic, contents, originsByWords(playlist, contents, known));
}
