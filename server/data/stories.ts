/** A source's items as the stories that it delivers. */
import { storyPrefix } from '../../core/sources/identity';
import { select } from '../../core/sources/select';
import { folded } from '../../core/text/folded';
import { limits } from '../../schemas/plain/limits';
import type { LeftOut } from '../../schemas/plain/read-report';
import type { SourceSettings } from '../../schemas/sources';
import type { Story } from '../../schemas/state';
import { isAddress, type ReadItems } from './items';
import { literal } from './plain-text';
import { overLimit, rowLeftOut } from './report';
import { digest, uniqueKeys } from './row-keys';
import type { Row } from './table';

interface Origin {
  source: string;
  settings: SourceSettings;
  sharesPrefix?: boolean;
}

/** A story is known by its id, or else its text. Options that are off are left out, as they are from an item. */
export function storiesOf(
  { items, rows }: ReadItems,
  { source, settings, sharesPrefix }: Origin,
): { stories: Story[]; leftOut: LeftOut[] } {
  const unique = uniqueKeys();
  const leftOut: LeftOut[] = [];
  const origins = new Map<Story, Row>();
  for (const [index, row] of rows.entries()) {
    const { id, image, text = '', tag, ...rest } = items[index] ?? {};
    const picture = isAddress(image) ? { imageUrl: settings.thumbnails && image } : { image };
    const fields = { showAge: settings.showAge, ...rest, ...picture, tag: literal(tag ?? settings.tag) };
    const options = Object.fromEntries(Object.entries(fields).filter(([, value]) => value));
    const key = id ?? `${folded(text)} ${image ?? ''}`;
    const counted = unique(key);
    const reason =
      (id === undefined && counted !== key && !settings.duplicates && 'says the same as an earlier one') ||
      ((rest.expiresAt ?? Infinity) <= (rest.startsAt ?? 0) && 'expires before it starts') ||
      (!text && !options.image && 'has no text');
    const own = `${storyPrefix(source)}-${digest(sharesPrefix ? `${source} ${counted}` : counted)}`;
    if (reason) leftOut.push(rowLeftOut(row, reason));
    else origins.set({ id: own, text: literal(text), ...options } as Story, row);
  }
  const all = [...origins.keys()];
  const stories = select(all, settings, limits.items);
  if (stories.length < limits.items) return { stories, leftOut };
  const kept = new Set(stories);
  const beyond = select(all, settings, all.length).filter((story) => !kept.has(story));
  const inOrder = [...stories, ...beyond].flatMap((story) => origins.get(story) ?? []);
  return { stories, leftOut: [...leftOut, ...overLimit(inOrder, 'a ticker', limits.items)] };
}
