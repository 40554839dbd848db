/** Which items can air, and when that changes. */
import type { Item } from '../../../schemas/graphics/ticker/state';
import type { Instant } from '../../../schemas/plain/duration';

export const playsLeft = (item: Item): number =>
  item.plays === undefined ? Infinity : item.plays - (item.played ?? 0);

/** An item with a number of plays waits while the ticker is off air, so that none is spent unseen. */
export const isPlayable = (item: Item, onAir: boolean, at: Instant): boolean =>
  !item.disabled &&
  (item.startsAt ?? at) <= at &&
  (item.expiresAt ?? Infinity) > at &&
  (item.plays === undefined || (onAir && playsLeft(item) > 0));

const marked = new WeakMap<Item[], Item[]>();

/** The items that break, count their plays or have a time. They are few, so an edit of a long list goes through it once. */
export function markedIn(items: Item[]): Item[] {
  const found =
    marked.get(items) ??
    items.filter((item) => (item.breaking ?? item.plays ?? item.startsAt ?? item.expiresAt) !== undefined);
  marked.set(items, found);
  return found;
}

/** When an item next starts or expires. */
export function nextChange(items: Item[], after: Instant): Instant | null {
  let next = Infinity;
  for (const { startsAt = after, expiresAt = after } of markedIn(items)) {
    if (startsAt > after) next = Math.min(next, startsAt);
    if (expiresAt > after) next = Math.min(next, expiresAt);
  }
  return next < Infinity ? next : null;
}
