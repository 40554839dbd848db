/**
 * Brings a ticker into line with a source. The source remembers what the feed last said of each story,
 * so whatever the ticker says differently is the producer's doing, and stays.
 */
import type { Item, Ticker } from '../../../schemas/graphics/ticker/state';
import { limits } from '../../../schemas/plain/limits';
import type { Entry, Source, Story } from '../../../schemas/state';
import type { Context } from '../../context';
import { equal, reuse } from '../../equal';
import { fieldsDelta, isEmpty } from '../../history/delta';
import { folded } from '../../text/folded';
import { withItems } from './control';
import { makeItem } from './items';

/** How many stories that left the feed are remembered as removed, corrected or approved, in case they return. */
const REMEMBERED = 1_000;

const NOT_WORDING = ['id', 'source', 'em', 'aspect', 'played', 'updatedAt', 'imageUrl'];

const wordingOf = ({ text }: Story): string =>
  folded(text)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** The producer's changes to a story, as fields; null is a field that they cleared. */
function corrections(story: Story, item: Item): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(fieldsDelta(story, item, NOT_WORDING)).map(([key, { after }]) => [key, after ?? null]),
  );
}

/** For each wording that the ticker has from elsewhere: whether it is there, or the producer removed or corrected it. */
function wordingsElsewhere(
  source: Source,
  ticker: Ticker,
  { show }: Context,
): Map<string, 'present' | 'removed'> {
  const wordings = new Map<string, 'present' | 'removed'>();
  if (source.settings.duplicates) return wordings;
  for (const other of show.sources.filter(
    ({ id, settings }) => id !== source.id && settings.ticker === ticker.id,
  )) {
    for (const { story, twin } of other.entries) {
      if (!twin) wordings.set(wordingOf(story), other.waiting.includes(story.id) ? 'present' : 'removed');
    }
  }
  for (const item of ticker.items) if (item.source !== source.id) wordings.set(wordingOf(item), 'present');
  wordings.delete('');
  return wordings;
}

/** In the feed's order where that has changed, at the place of the first; otherwise wherever the producer has them. */
function arrange(ticker: Ticker, source: string, fed: Map<string, Item>, reordered: boolean): Item[] {
  const own = (item: Item) => item.source === source || fed.has(item.id);
  if (!reordered) return ticker.items.flatMap((item) => (own(item) ? (fed.get(item.id) ?? []) : item));
  const first = ticker.items.findIndex(own);
  const others = ticker.items.filter((item) => !own(item));
  const at = first < 0 ? others.length : first;
  return [...others.slice(0, at), ...fed.values(), ...others.slice(at)];
}

/** Merges what a source now says into its ticker. `admitted` are stories to put in even though they are known and absent: approved, or brought back. */
export function feedTicker(
  source: Source,
  ticker: Ticker,
  stories: Story[],
  context: Context,
  admitted = new Set<string>(),
) {
  const items = new Map(ticker.items.map((item) => [item.id, item]));
  const known = new Map(source.entries.map((entry) => [entry.story.id, entry]));
  const memory = new Map(source.memory.map((note) => [note.id, note]));
  const wasWaiting = new Set(source.waiting);
  let elsewhere: ReturnType<typeof wordingsElsewhere> | undefined;
  let room = limits.items - ticker.items.filter((item) => item.source !== source.id).length;

  const entries: Entry[] = [];
  const waiting: string[] = [];
  const fed = new Map<string, Item>();
  for (const story of stories) {
    const { id } = story;
    const [old, item, note] = [known.get(id), items.get(id), memory.get(id)];
    known.delete(id);
    memory.delete(id);
    const isNew = !item && (!old || old.twin || wasWaiting.has(id) || admitted.has(id)) && !note?.removed;
    const twin = isNew
      ? (elsewhere ??= wordingsElsewhere(source, ticker, context)).get(wordingOf(story))
      : undefined;
    const held = twin === 'present' || (isNew && room <= 0);
    const entry = reuse(old, { story, ...(held && { twin: true as const }) });
    entries.push(entry);
    if (held || (twin === 'removed' && !admitted.has(id)) || (!item && !isNew)) continue;
    if (isNew && source.settings.approval && !admitted.has(id) && !note) {
      waiting.push(id);
      continue;
    }
    room--;
    if (item && entry === old) {
      fed.set(id, item);
      continue;
    }
    const own = item && old ? corrections(old.story, item) : note?.corrections;
    fed.set(id, makeItem(id, { ...story, ...own }, item, ticker, context, { source: source.id }));
  }

  for (const [id, { story, twin }] of known) {
    const item = items.get(id);
    const own = item ? corrections(story, item) : {};
    if (!item && !twin && !wasWaiting.has(id)) memory.set(id, { id, removed: true });
    else if (!isEmpty(own) || (item && source.settings.approval)) memory.set(id, { id, corrections: own });
  }

  const orderIn = (list: Entry[]) => list.map(({ story }) => story.id).filter((id) => fed.has(id));
  const reordered =
    [...fed.keys()].some((id) => !items.has(id)) || !equal(orderIn(source.entries), orderIn(entries));
  const arranged = reuse(ticker.items, arrange(ticker, source.id, fed, reordered));
  return {
    ticker: arranged === ticker.items ? ticker : withItems(ticker, { ...ticker, items: arranged }, context),
    source: reuse(source, {
      ...source,
      entries: reuse(source.entries, entries),
      waiting,
      memory: [...memory.values()].slice(-REMEMBERED),
    }),
  };
}
