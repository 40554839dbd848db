/** An item's dates as people type them, such as "Dec 24 7pm", read in the ticker's time zone. */
import type { ItemInput, TypedItem } from '../../../schemas/graphics/ticker/item';
import type { Ticker } from '../../../schemas/graphics/ticker/state';
import type { Context } from '../../context';
import { readDate, readStart, type DateReading } from '../../time/read-date';
import { requireDate, typedIn } from '../../time/typed-date';

const TAKES = 'Unix milliseconds, or a time such as "2027-01-31T19:30:00+01:00" or "Dec 24 7pm"';

export function withDatesRead(
  typed: Omit<TypedItem, 'id'>,
  ticker: Ticker,
  context: Context,
  path = '',
): ItemInput {
  const item = { ...typed };
  const around = typedIn(ticker.settings.timeZone, context);
  function settle(key: 'startsAt' | 'expiresAt' | 'updatedAt', read: (text: string) => DateReading) {
    const text = item[key];
    if (typeof text !== 'string') return undefined;
    const reading = requireDate(read(text), { field: path + key, takes: TAKES, text });
    item[key] = reading.at;
    return reading;
  }
  const end = settle('expiresAt', (text) => readDate(text, around));
  settle('startsAt', (text) => readStart(text, end, { ...around, lean: 'nearest' }));
  settle('updatedAt', (text) => readDate(text, { ...around, lean: 'recent' }));
  return item as ItemInput;
}

export const allWithDatesRead = (items: TypedItem[], ticker: Ticker, context: Context): ItemInput[] =>
  items.map((item, index) => withDatesRead(item, ticker, context, `items[${index}].`));
