/** People's decisions about a source's stories, which are kept apart from what the feed says. */
import { itemOptions } from '../../schemas/graphics/ticker/item';
import type { Item } from '../../schemas/graphics/ticker/state';
import type { Note, Source, Story } from '../../schemas/state';
import { reuse } from '../equal';
import { isEmpty } from '../history/delta';

/** The fields of an item that a source gives and a person can correct. */
const WORDING = ['text', ...itemOptions] as const;

type Wording = Partial<Record<(typeof WORDING)[number], unknown>>;

/** The fields in which two versions of a story differ. A field that is left out is the same as one that is cleared. */
export const wordingChanges = (a: Wording, b: Wording): (typeof WORDING)[number][] =>
  WORDING.filter((key) => (a[key] || null) !== (b[key] || null));

export const notesOf = ({ memory }: Source): Map<string, Note> =>
  new Map(memory.map((note) => [note.id, note]));

/** Changes a story's note, and drops it once it says nothing. */
export function changeNote(notes: Map<string, Note>, id: string, change: Partial<Note>): void {
  const { removed, approved, corrections = {} } = { ...notes.get(id), ...change };
  const said = {
    ...(removed && { removed }),
    ...(approved && { approved }),
    ...(!isEmpty(corrections) && { corrections }),
  };
  if (isEmpty(said)) notes.delete(id);
  else notes.set(id, reuse(notes.get(id), { id, ...said }));
}

export const withNotes = (source: Source, notes: Map<string, Note>): Source => {
  const memory = reuse(source.memory, [...notes.values()]);
  return memory === source.memory ? source : { ...source, memory };
};

/** A story's corrections once some fields are as `item` has them. A field that says what the feed says follows it again. */
export function corrected(
  story: Story,
  note: Note | undefined,
  item: Wording,
  fields: readonly (keyof Wording)[],
) {
  const differing = wordingChanges(story, item);
  const kept = Object.entries(note?.corrections ?? {}).filter(
    ([key]) => !fields.some((field) => field === key),
  );
  const own = fields.filter((key) => differing.includes(key)).map((key) => [key, item[key] ?? null]);
  return Object.fromEntries([...kept, ...own]) as Record<string, unknown>;
}

/** Writes down what one command did to a source's items, given the part of the list that it changed. */
export function noteEdits(source: Source, before: Item[], after: Item[]): Source {
  const own = (items: Item[]) => items.filter((item) => item.source === source.id);
  const now = new Map(own(after).map((item) => [item.id, item]));
  const notes = notesOf(source);
  let stories: Map<string, Story> | undefined;
  for (const was of own(before)) {
    const is = now.get(was.id);
    if (!is) changeNote(notes, was.id, { removed: true });
    const fields = is && is !== was ? wordingChanges(was, is) : [];
    if (!is || fields.length === 0) continue;
    const story = (stories ??= new Map(source.entries.map((entry) => [entry.story.id, entry.story]))).get(
      was.id,
    );
    if (story) changeNote(notes, was.id, { corrections: corrected(story, notes.get(was.id), is, fields) });
  }
  return withNotes(source, notes);
}
