import { begin } from '../../../core/graphics/ticker/tape';
import type { Ticker } from '../../../schemas/graphics/ticker/state';
import { DAY } from '../../../schemas/plain/duration';

/** One instant for every rehearsal, so that a crawl in preview moves on and does not begin again. */
const LONG_AGO = Date.now() - DAY;

/** A ticker that the rehearsal started is drawn as if it had started long ago, so that its band is full. */
export function tickerAtRest(ticker: Ticker, before: Ticker | undefined): Ticker {
  if (!ticker.tape || before?.tape?.startedAt === ticker.tape.startedAt) return ticker;
  // Items with a limited number of plays would have used them up since then.
  const items = ticker.items.map(({ plays: _, ...item }) => item);
  return begin({ ...ticker, items }, LONG_AGO);
}
