import type { Entry, Story } from '../../schemas/state';

/**
 * A story whose text is unchanged keeps the id that it had, whatever its source now calls it. Rows get
 * renumbered and posts share links, and a removal or an approval must not slip to a neighbour.
 */
export function withKnownIds(stories: Story[], entries: Entry[]): Story[] {
  const textOf = new Map(entries.map(({ story }) => [story.id, story.text]));
  const claimed = new Set(stories.filter(({ id, text }) => textOf.get(id) === text).map(({ id }) => id));
  if (claimed.size === stories.length) return stories;

  const unclaimed = new Map(
    entries
      .filter(({ story }) => story.text && !claimed.has(story.id))
      .map(({ story }) => [story.text, story.id]),
  );
  const known = stories.map(({ id, text }) => {
    const old = textOf.get(id) === text ? id : unclaimed.get(text);
    if (old !== undefined) claimed.add(old);
    if (old !== id) unclaimed.delete(text);
    return old;
  });
  return stories.map((story, index) => {
    let id = known[index];
    if (id === undefined) {
      id = story.id;
      for (let count = 2; claimed.has(id) || (id !== story.id && textOf.has(id)); count++)
        id = `${story.id}-${count}`;
      claimed.add(id);
    }
    return id === story.id ? story : { ...story, id };
  });
}

/** The start of the ids of a source's stories, short enough to leave room for a digest. */
export const storyPrefix = (source: string): string => source.slice(0, 40);
