import { DAY } from '../../../schemas/plain/duration';
import type { Instant, Item, Ticker } from '../../../schemas/state';
import { waitText } from '../../state/words';

/** What an item's row says of it. `wait` is from core/ticker/arrivals.ts. */
export function itemStatus(item: Item, wait: number | undefined, ticker: Ticker, now: Instant): string {
  const { startsAt = now, expiresAt = Infinity, plays, played = 0 } = item;
  if (wait === 0 && ticker.onAir) return 'on screen';
  if (item.disabled) return 'disabled';
  if (expiresAt <= now) return 'expired';
  if (plays !== undefined && played >= plays) return 'played';
  if (startsAt > now) {
    return `from ${new Date(startsAt).toLocaleString([], startsAt - now < DAY ? { timeStyle: 'short' } : { dateStyle: 'short' })}`;
  }
  return wait && ticker.onAir && ticker.status === 'running' ? `in ${waitText(wait)}` : '';
}
