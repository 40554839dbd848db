/** Stepping through a playlist, and editing its entries. */
import type { ContentGraphic, Place } from '../../../schemas/graphics/content/state';
import { grouped, limits } from '../../../schemas/plain/limits';
import type { Content } from '../../../templates/declaration';
import type { Templates } from '../../../templates/registry';
import type { Context } from '../../context';
import { equal, reuse } from '../../equal';
import { atFirstStep } from '../../packages/carrying';
import { Refusal, requireRoom } from '../../refusal';
import { overlaid } from '../../settings';
import { arrive, configureContent } from './control';
import { entriesOf, indexOfEntry, newEntries, noSuchEntry, type Entry } from './entries';
import { isMostlyAnother } from './matching';
import { located, on, placeOf, START } from './place';
import { rotates } from './view';

function lengthOf({ id, settings: { playlist } }: ContentGraphic): number {
  if (playlist.length === 0) throw new Refusal('conflict', `"${id}" has no playlist to step through`);
  return playlist.length;
}

export function requireEntryAt(graphic: ContentGraphic, index: number, field: string): Content {
  const length = lengthOf(graphic);
  const entry = graphic.settings.playlist[index];
  if (entry) return entry;
  const range = `0 to ${grouped(length - 1)} in the playlist of "${graphic.id}"`;
  throw new Refusal('conflict', `"${field}" takes ${range}, not ${grouped(index)}`, field);
}

/** A playlist that rotates goes on from there. */
function goTo(graphic: ContentGraphic, index: number, context: Context): ContentGraphic {
  const content = requireEntryAt(graphic, index, 'index');
  if (rotates(graphic)) return arrive({ ...atFirstStep(graphic), index }, context);
  return configureContent(
    { ...atFirstStep(graphic), ...on(index) },
    overlaid(graphic.settings, { content }),
    context,
  );
}

export const step =
  (indexFrom: (place: Place, length: number) => number) =>
  (graphic: ContentGraphic, context: Context): ContentGraphic =>
    goTo(graphic, indexFrom(placeOf(graphic, context.now), lengthOf(graphic)), context);

export function go(
  graphic: ContentGraphic,
  context: Context,
  { index, entry }: { index?: number; entry?: string },
): ContentGraphic {
  if (entry === undefined && index !== undefined) return goTo(graphic, index, context);
  if (entry !== undefined && index === undefined)
    return goTo(graphic, indexOfEntry(graphic, entry, 'entry'), context);
  throw new Refusal('invalid', 'Give either "index", which counts from 0, or "entry" with an id', 'index');
}

export const withEntries = (graphic: ContentGraphic, entries: Entry[], context: Context): ContentGraphic =>
  configureContent(graphic, graphic.settings, context, entries);

/** A playlist that is stepped by hand begins again, or stands on the first entry that is what its graphic shows. */
export const fromTheTop = (graphic: ContentGraphic): ContentGraphic =>
  rotates(graphic) ? graphic : { ...graphic, ...located(graphic.settings, START) };

/** After a list has come whole. The blank that closes one song must not lead to the end of the next. */
export function afterReplacing(
  before: ContentGraphic,
  after: ContentGraphic,
  templates: Templates,
): ContentGraphic {
  const indexes = new Map(before.entryIds.map((id, index) => [id, index]));
  const origins = after.entryIds.map((id) => indexes.get(id));
  return isMostlyAnother(before.settings.playlist, after.settings.playlist, origins, templates)
    ? fromTheTop(after)
    : after;
}

function inserted(entries: Entry[], more: Entry[], at: number): Entry[] {
  return [...entries.slice(0, at), ...more, ...entries.slice(at)];
}

const indexBefore = (graphic: ContentGraphic, before: string | null): number =>
  before === null ? graphic.entryIds.length : indexOfEntry(graphic, before, 'before');

export function added(graphic: ContentGraphic, contents: Content[], before: string | null): Entry[] {
  requireRoom('playlist', graphic.entryIds.length + contents.length, limits.playlist, 'entries');
  return inserted(entriesOf(graphic), newEntries(graphic, contents), indexBefore(graphic, before));
}

export function updated(graphic: ContentGraphic, id: string, content: Content, repeats = false): Entry[] {
  const was = graphic.settings.playlist[indexOfEntry(graphic, id, 'entry')];
  return entriesOf(graphic).map((entry) =>
    entry.id === id || (repeats && equal(entry.content, was))
      ? { id: entry.id, content: reuse(entry.content, content) }
      : entry,
  );
}

function chosen(graphic: ContentGraphic, ids: string[]): Set<string> {
  const known = new Set(graphic.entryIds);
  const missing = ids.find((id) => !known.has(id));
  if (missing !== undefined) throw noSuchEntry(graphic, missing, 'ids');
  return new Set(ids);
}

export function removed(graphic: ContentGraphic, ids: string[]): Entry[] {
  const gone = chosen(graphic, ids);
  return entriesOf(graphic).filter(({ id }) => !gone.has(id));
}

/** They keep their order among themselves. */
export function moved(graphic: ContentGraphic, ids: string[], before: string | null): Entry[] {
  const moving = chosen(graphic, ids);
  const entries = entriesOf(graphic);
  const stays = ({ id }: Entry) => !moving.has(id);
  const at = entries.slice(0, indexBefore(graphic, before)).filter(stays).length;
  return inserted(
    entries.filter(stays),
    entries.filter((entry) => !stays(entry)),
    at,
  );
}
