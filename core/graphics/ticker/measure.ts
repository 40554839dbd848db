import type { TickerSettings } from '../../../schemas/graphics/ticker/settings';
import type { Item, Metrics } from '../../../schemas/graphics/ticker/state';
import { oneLine } from '../../../schemas/plain/one-line';
import { hasPlaceholder } from '../../../schemas/plain/placeholders';
import type { Context, Weight } from '../../context';
import { textScaleOf, typefaceOf } from '../../look/themes';
import { requireAsset } from '../../show/assets';
import { joinParts, partsOf, readingOf } from '../../text/placeholders';
import { widestAge } from './age';
import { isFetched, proportions, tagOf, weightOf } from './layout';

/** A timer in the text is given the room of its widest value. */
const filled = (text: string, { show }: Context): string =>
  oneLine(
    hasPlaceholder(text)
      ? joinParts(partsOf(text, show), (graphic) => readingOf(graphic).widest(graphic))
      : text,
  );

const em = (text: string, weight: Weight, context: Context): number =>
  text === '' ? 0 : context.measure(text, typefaceOf(context.show), weight);

export function measureItem(item: Item, settings: TickerSettings, context: Context): Item {
  const tag = em(filled(tagOf(item), context).toUpperCase(), 700, context);
  const parts = [
    tag && tag * proportions.tagSize + 2 * proportions.tagPadding,
    em(filled(item.text, context), weightOf(item), context),
    item.showAge ? em(widestAge(settings.ageFormat), 500, context) * proportions.ageSize : 0,
  ].filter((width) => width > 0);
  const total = parts.reduce((sum, width) => sum + width, Math.max(0, parts.length - 1) * proportions.space);
  const width = Math.ceil(total * 1_000) / 1_000;
  const fetched = item.image !== undefined && isFetched(item.image) ? item.aspect : undefined;
  const aspect =
    item.image === undefined
      ? undefined
      : (fetched ?? requireAsset(context.show, item.image, 'image', 'image').aspect);
  if (width === item.em && aspect === item.aspect) return item;
  const { aspect: _, ...rest } = item;
  return { ...rest, em: width, ...(aspect !== undefined && { aspect }) };
}

/** Whether its width can change with a variable, a timer or an upload. */
export const followsShow = (item: Item): boolean =>
  item.image !== undefined || hasPlaceholder(item.text) || hasPlaceholder(item.tag ?? '');

/** The label stands at the edge that the text heads for. Label and clock each get a third of the box at most. */
export function measureTicker(settings: TickerSettings, context: Context): Metrics {
  const { width, height } = settings.box;
  const fontSize = Math.round((settings.fontSize ?? height / 2) * textScaleOf(context.show) * 10) / 10;
  const plate = (text: string): number => {
    const inner = em(text, 700, context) * proportions.labelSize;
    return inner && Math.ceil(Math.min(width / 3, (inner + 2 * proportions.padding) * fontSize));
  };
  const labelWidth = plate(filled(settings.label, context).toUpperCase());
  const clockWidth = plate({ off: '', '24h': '00:00', '12h': '00:00 PM' }[settings.clock]);
  const [left, right] = settings.direction === 'west' ? [labelWidth, clockWidth] : [clockWidth, labelWidth];
  return {
    typeface: `${typefaceOf(context.show)} ${settings.ageFormat}`,
    fontSize,
    height,
    gap: Math.round(settings.gap ?? fontSize * 2.5),
    labelWidth,
    clockWidth,
    laneLeft: left,
    laneRight: width - right,
  };
}
