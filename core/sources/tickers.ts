/** Keeps tickers and their sources in line with each other, whichever of the two has changed. */
import type { Ticker } from '../../schemas/graphics/ticker/state';
import type { Show, Source } from '../../schemas/state';
import type { Context } from '../context';
import { sharedEnds } from '../equal';
import { withItems } from '../graphics/ticker/control';
import { merge, settledItems, type News } from '../graphics/ticker/feed';
import { findOfKind, withGraphic } from '../show/graphics';
import { noteEdits } from './notes';

const tickerIn = ({ graphics }: Show, id: string | null): Ticker | undefined =>
  graphics.find((graphic): graphic is Ticker => graphic.id === id && graphic.kind === 'ticker');

/** Called after a command on a graphic, so that what it did to a source's items is known as a person's. */
export function withEditsNoted(before: Show, after: Show, graphic: string): Show {
  if (!after.sources.some(({ settings }) => settings.ticker === graphic)) return after;
  const [was, is] = [before, after].map((show) => tickerIn(show, graphic)?.items);
  if (!was || !is || was === is) return after;
  const { head, tail } = sharedEnds(was, is);
  const [old, next] = [was.slice(head, was.length - tail), is.slice(head, is.length - tail)];
  const sources = after.sources.map((source) =>
    source.settings.ticker === graphic ? noteEdits(source, old, next) : source,
  );
  return sources.every((source, index) => source === after.sources[index]) ? after : { ...after, sources };
}

/** Gives every ticker exactly the items that its sources and their notes call for. */
export function settleTickers(show: Show, context: Context): Show {
  let { sources } = show;
  const graphics = show.graphics.map((graphic) => {
    if (graphic.kind !== 'ticker') return graphic;
    const settled = settledItems(graphic, sources, { ...context, show });
    sources = settled.sources;
    return withItems(
      graphic,
      settled.items === graphic.items ? graphic : { ...graphic, items: settled.items },
      context,
    );
  });
  const same =
    sources === show.sources && graphics.every((graphic, index) => graphic === show.graphics[index]);
  return same ? show : { ...show, graphics, sources };
}

/** Puts what a source says into its ticker. */
export function feedTicker(source: Source, news: News, context: Context): { show: Show; source: Source } {
  const ticker = findOfKind(context.show, source.settings.ticker ?? '', 'ticker');
  const merged = merge(source, ticker, context.show.sources, news, context);
  const next =
    merged.items === ticker.items ? ticker : withItems(ticker, { ...ticker, items: merged.items }, context);
  return { show: withGraphic(context.show, next), source: merged.source };
}
