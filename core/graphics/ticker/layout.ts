/** The proportions inside a ticker, which the server measures with and the page draws with. */
import type { TickerSettings } from '../../../schemas/graphics/ticker/settings';
import type { Item, Metrics } from '../../../schemas/graphics/ticker/state';
import { toMs } from '../../../schemas/plain/duration';
import type { DayPeriods } from '../../../schemas/plain/words';
import type { Weight } from '../../context';
import type { ClockFace } from '../../time/clock-text';

/** In ems of the ticker's text. */
export const proportions = {
  /** Between the picture, tag, text and age of an item. */
  space: 0.45,
  tagSize: 0.66,
  tagPadding: 0.4,
  ageSize: 0.72,
  labelSize: 0.9,
  /** On each side of the label, the clock and a flipped item. */
  padding: 0.8,
} as const;

/** Keeps the number of cells on screen bounded. */
const NARROWEST = 16;

/** Whether an item's picture is a thumbnail that a source fetched, named by its hash, and not an upload. */
export const isFetched = (image: string): boolean => /^[\da-f]{64}$/.test(image);

export const weightOf = (item: Pick<Item, 'breaking'>): Weight => (item.breaking ? 700 : 500);

export const tagOf = (item: Pick<Item, 'tag' | 'breaking'>, breakingTag = 'Breaking'): string =>
  item.tag ?? (item.breaking ? breakingTag : '');

export const clockFace = (hour12: boolean, periods: DayPeriods | undefined): ClockFace => ({
  format: hour12 ? 'h:mm' : 'hh:mm',
  hour12,
  words: periods && { periods },
});

export const imageHeightOf = (item: Item, metrics: Metrics): number =>
  (metrics.height * (item.imageHeight ?? 70)) / 100;

export function contentWidth(item: Item, metrics: Metrics): number {
  const text = item.em * metrics.fontSize;
  if (item.aspect === undefined) return Math.ceil(text);
  const space = item.em > 0 ? proportions.space * metrics.fontSize : 0;
  return Math.ceil(item.aspect * imageHeightOf(item, metrics) + space + text);
}

/** How many pages a flipped item takes. One that is a little too wide is condensed instead. */
export function pageCount(item: Item, metrics: Metrics): number {
  const room = Math.max(
    NARROWEST,
    metrics.laneRight - metrics.laneLeft - 2 * proportions.padding * metrics.fontSize,
  );
  const share = contentWidth(item, metrics) / room;
  return share <= 1.12 ? 1 : Math.max(1, Math.min(Math.ceil(share / 0.88), Math.ceil(item.text.length / 8)));
}

export function cellWidth(item: Item, settings: TickerSettings, metrics: Metrics): number {
  if (settings.mode === 'flip') return pageCount(item, metrics) * toMs(item.dwell ?? settings.dwell);
  return Math.max(NARROWEST, contentWidth(item, metrics) + metrics.gap);
}
