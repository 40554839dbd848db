import type { SourceSettings } from '../../schemas/sources';
import type { Show, Source } from '../../schemas/state';

export const unread = (id: string, settings: SourceSettings, headerNames: string[]): Source => ({
  id,
  settings,
  headerNames,
  entries: [],
  waiting: [],
  memory: [],
  values: null,
  shape: null,
  failure: null,
  goodAt: null,
});

/** A new graphic's sources fill it afresh: its items are not missing because anyone removed them. */
export function refill(show: Show, graphic: string): Show {
  const feeds = ({ settings }: Source) => [settings.ticker, settings.content].includes(graphic);
  const afresh = { entries: [], waiting: [], values: null, goodAt: null };
  return show.sources.some(feeds)
    ? { ...show, sources: show.sources.map((source) => (feeds(source) ? { ...source, ...afresh } : source)) }
    : show;
}
