import { arrivals } from '../../../core/graphics/ticker/arrivals';
import { itemsAt } from '../../../core/graphics/ticker/view';
import type { Item, Ticker } from '../../../schemas/graphics/ticker/state';
import { DAY, type Instant, type Milliseconds } from '../../../schemas/plain/duration';
import { waitText } from '../../state/words';

function itemStatus(item: Item, wait: Milliseconds | undefined, ticker: Ticker, now: Instant): string {
  const { startsAt = now, expiresAt = Infinity, plays, played = 0 } = item;
  if (wait === 0 && ticker.onAir) return 'on screen';
  if (item.disabled) return 'disabled';
  if (expiresAt <= now) return 'expired';
  if (plays !== undefined && played >= plays) return 'played';
  if (startsAt > now) {
    const style = startsAt - now < DAY ? 'timeStyle' : 'dateStyle';
    return `from ${new Date(startsAt).toLocaleString([], { [style]: 'short' })}`;
  }
  return wait && ticker.onAir && ticker.status === 'running' ? `in ${waitText(wait)}` : '';
}

/** The status in each item's row, such as "on screen" or "in 12 s". */
export function itemStatuses(ticker: Ticker, now: Instant): (item: Item) => string {
  const waits = arrivals(ticker, now);
  const counted = new Map(itemsAt(ticker, now).flatMap((item) => (item.plays ? [[item.id, item]] : [])));
  return (item) => itemStatus(counted.get(item.id) ?? item, waits.get(item.id), ticker, now);
}
