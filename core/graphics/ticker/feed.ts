/**
 * A ticker's items from a source are worked out from two things that are stored apart: what the feed last said, and
 * people's notes on it. Only their place in the list is the ticker's own.
 */
import type { Item, Ticker } from '../../../schemas/graphics/ticker/state';
import { limits } from '../../../schemas/plain/limits';
import type { Entry, Source, Story } from '../../../schemas/state';
import type { Context } from '../../context';
import { equal, reuse } from '../../equal';
import { withEntry } from '../../lists';
import { Refusal } from '../../refusal';
import { changeNote, notesOf, withNotes, wordingChanges } from '../../sources/notes';
import { folded } from '../../text/folded';
import { makeItem } from './items';

/** How many stories that left the feed keep their notes, in case they return. */
const REMEMBERED = 1_000;

export interface News {
  /** What a poll has just read. Without it, what the source last said is merged again. */
  stories?: Story[];
  /** Stories that a person has just let in or brought back. */
  admitted?: Set<string>;
}

const wordingOf = ({ text }: Story): string =>
  folded(text)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** For each wording that the ticker has from elsewhere: whether it is there, or the producer removed or corrected it. */
function wordingsElsewhere(
  source: Source,
  ticker: Ticker,
  sources: Source[],
): Map<string, 'present' | 'removed'> {
  const wordings = new Map<string, 'present' | 'removed'>();
  if (source.settings.duplicates) return wordings;
  for (const other of sources.filter(
    ({ id, settings }) => id !== source.id && settings.ticker === ticker.id,
  )) {
    const [waiting, notes] = [new Set(other.waiting), notesOf(other)];
    for (const { story, twin } of other.entries) {
      const note = notes.get(story.id);
      if (twin) continue;
      if (waiting.has(story.id)) wordings.set(wordingOf(story), 'present');
      else if (note?.removed || note?.corrections?.text !== undefined)
        wordings.set(wordingOf(story), 'removed');
    }
  }
  for (const item of ticker.items) if (item.source !== source.id) wordings.set(wordingOf(item), 'present');
  wordings.delete('');
  return wordings;
}

/** In the feed's order where that has changed, at the place of the first; otherwise wherever the producer has them. */
function arrange({ items }: Ticker, source: string, fed: Map<string, Item>, reordered: boolean): Item[] {
  const own = (item: Item) => item.source === source;
  if (!reordered) return items.flatMap((item) => (own(item) ? (fed.get(item.id) ?? []) : item));
  const first = items.findIndex(own);
  const others = items.filter((item) => !own(item));
  const at = first < 0 ? others.length : first;
  return [...others.slice(0, at), ...fed.values(), ...others.slice(at)];
}

/** A source's stories with their notes laid over them, among the ticker's other items. */
export function merge(source: Source, ticker: Ticker, sources: Source[], news: News, context: Context) {
  const { stories = source.entries.map(({ story }) => story), admitted } = news;
  const items = new Map(ticker.items.map((item) => [item.id, item]));
  const known = new Map(source.entries.map((entry) => [entry.story.id, entry]));
  const notes = notesOf(source);
  const wasWaiting = new Set(source.waiting);
  let elsewhere: ReturnType<typeof wordingsElsewhere> | undefined;
  let room = limits.items - ticker.items.filter((item) => item.source !== source.id).length;
  const fed = new Map<string, Item>();
  const waiting: string[] = [];

  /** Undefined where the feed has changed so that the corrections no longer make an item, as when both are empty. */
  function itemFor(story: Story, item: Item | undefined, isUnchanged: boolean): Item | undefined {
    const { corrections } = notes.get(story.id) ?? {};
    const wanted = corrections ? { ...story, ...corrections } : story;
    if (item && isUnchanged && wordingChanges(item, wanted).length === 0) return item;
    try {
      return makeItem(story.id, wanted, item, ticker, context, { source: source.id });
    } catch (error) {
      // A story that is wrong by itself is the poll's failure.
      if (error instanceof Refusal && (corrections || !news.stories)) return undefined;
      throw error;
    }
  }

  /** Puts a story in `fed` or `waiting`, or in neither. False if it is held back until there is a place for it. */
  function place(story: Story, old: Entry | undefined, isUnchanged: boolean): boolean {
    const { id } = story;
    const item = items.get(id);
    if (notes.get(id)?.removed) return true;
    if (item && item.source !== source.id) return false;
    const waits = wasWaiting.has(id) && !admitted?.has(id);
    if (waits && !news.stories) return waiting.push(id) > 0;
    if (!item) {
      if (old?.twin && !news.stories) return false;
      const twin = (elsewhere ??= wordingsElsewhere(source, ticker, sources)).get(wordingOf(story));
      if (twin === 'present' || room <= 0) return false;
      if (twin === 'removed' && !admitted?.has(id)) {
        changeNote(notes, id, { removed: true });
        return true;
      }
      const isUnseen = waits || ((!old || old.twin) && !notes.get(id)?.approved);
      if (source.settings.approval && isUnseen) return waiting.push(id) > 0;
    }
    const made = itemFor(story, item, isUnchanged);
    if (!made) return false;
    room--;
    fed.set(id, made);
    return true;
  }

  const entries = stories.map((story): Entry => {
    const old = known.get(story.id);
    known.delete(story.id);
    const isUnchanged = equal(old?.story, story);
    const held = !place(story, old, isUnchanged);
    return old && isUnchanged && held === (old.twin ?? false)
      ? old
      : { story, ...(held && { twin: true as const }) };
  });

  for (const id of known.keys())
    if (source.settings.approval && items.get(id)?.source === source.id)
      changeNote(notes, id, { approved: true });
  const present = new Set(stories.map(({ id }) => id));
  for (const id of [...notes.keys()].filter((key) => !present.has(key)).slice(0, -REMEMBERED))
    notes.delete(id);

  const orderIn = (list: Entry[]) => list.map(({ story }) => story.id).filter((id) => fed.has(id));
  const reordered =
    [...fed.keys()].some((id) => !items.has(id)) || !equal(orderIn(source.entries), orderIn(entries));
  const next = {
    ...source,
    entries: reuse(source.entries, entries),
    waiting: reuse(source.waiting, waiting),
  };
  return {
    items: reuse(ticker.items, arrange(ticker, source.id, fed, reordered)),
    source: withNotes(
      next.entries === source.entries && next.waiting === source.waiting ? source : next,
      notes,
    ),
  };
}

/** A ticker's items once it has all that its sources call for, and nothing of a source that does not feed it. */
export function settledItems(
  ticker: Ticker,
  given: Source[],
  context: Context,
): { items: Item[]; sources: Source[] } {
  const feeding = given.filter(({ settings }) => settings.ticker === ticker.id);
  const belongs = ({ source }: Item) => source === undefined || feeding.some(({ id }) => id === source);
  let items = ticker.items.every(belongs) ? ticker.items : ticker.items.filter(belongs);
  let sources = given;
  for (const source of feeding) {
    const merged = merge(source, { ...ticker, items }, sources, {}, context);
    items = merged.items;
    if (merged.source !== source) sources = withEntry(sources, merged.source);
  }
  return { items, sources };
}
