/** A source's items as the stories that it delivers. */
import { storyPrefix } from '../../core/sources/identity';
import { select } from '../../core/sources/select';
import { folded } from '../../core/text/folded';
import { limits } from '../../schemas/plain/limits';
import type { SourceSettings } from '../../schemas/sources';
import type { Story } from '../../schemas/state';
import { isAddress, type ReadItems } from './items';
import { valuesIn, type Outcome } from './outcomes';
import type { PictureFinder } from './pictures';
import { literal } from './plain-text';
import { holds } from './report';
import { digest, uniqueKeys } from './row-keys';

interface Origin {
  source: string;
  settings: SourceSettings;
  sharesPrefix?: boolean;
}

/** A story is known by its id, or else its text. Options that are off are left out, as they are from an item. */
export function storiesOf(
  read: ReadItems,
  { source, settings, sharesPrefix }: Origin,
  findPicture: PictureFinder,
): { stories: Story[]; outcomes: Outcome<Story>[] } {
  const unique = uniqueKeys();
  const outcomes = read.outcomes.map(({ row, value, fault }): Outcome<Story> => {
    if (!value) return { row, fault };
    const { id, image, text = '', tag, ...rest } = value;
    const found = findPicture(image ?? '');
    const isRemote = found.id === null && isAddress(image);
    const picture = isRemote ? { imageUrl: settings.thumbnails && image } : { image: found.id };
    // Whether an address is fetched is the source's own setting, and nothing amiss with a row.
    const isAddressed = isRemote && (settings.thumbnails || /^(?:https?:|\/)/i.test(image));
    const warnings = found.warning && !isAddressed ? [found.warning] : undefined;
    const fields = { showAge: settings.showAge, ...rest, ...picture, tag: literal(tag ?? settings.tag) };
    const options = Object.fromEntries(Object.entries(fields).filter(([, value]) => value));
    const key = id ?? `${folded(text)} ${image ?? ''}`;
    const counted = unique(key);
    const reason =
      (id === undefined && counted !== key && !settings.duplicates && 'says the same as an earlier one') ||
      ((rest.expiresAt ?? Infinity) <= (rest.startsAt ?? 0) && 'expires before it starts') ||
      (!text && !options.image && 'has no text');
    const own = `${storyPrefix(source)}-${digest(sharesPrefix ? `${source} ${counted}` : counted)}`;
    if (reason) return { row, fault: reason, warnings };
    return { row, value: { id: own, text: literal(text), ...options } as Story, warnings };
  });
  const all = valuesIn(outcomes);
  const stories = select(all, settings, limits.items);
  const kept = new Set(stories);
  const wanted = stories.length < limits.items ? kept : new Set(select(all, settings, all.length));
  return {
    stories,
    outcomes: outcomes.flatMap((outcome) => {
      const { row, value } = outcome;
      if (!value || kept.has(value)) return outcome;
      return wanted.has(value) ? { row, fault: holds('a ticker', limits.items) } : [];
    }),
  };
}
