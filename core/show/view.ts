/** A show as the API answers it: settings, and each graphic's view at an instant. */
import type { SourceStatus } from '../../schemas/events';
import type { Graphic, Instant, Item, Rule, Show, Source, Ticker } from '../../schemas/state';
import { viewContent } from '../graphics/content/view';
import { itemsAt, viewTicker } from '../graphics/ticker/view';
import { viewTimer } from '../graphics/timer/view';
import { nextCue } from '../rundown/cues';
import { statusOf } from '../sources/status';

export type ItemView = Omit<Item, 'em' | 'aspect'>;

export function viewItem({ em: _em, aspect: _aspect, ...item }: Item): ItemView {
  return item.plays === undefined ? item : { played: 0, ...item };
}

export const viewItems = (ticker: Ticker, now: Instant): ItemView[] => itemsAt(ticker, now).map(viewItem);

function liveOf(graphic: Graphic, now: Instant): object {
  switch (graphic.kind) {
    case 'ticker':
      return { items: viewItems(graphic, now), live: viewTicker(graphic, now) };
    case 'timer':
      return { live: viewTimer(graphic, now) };
    case 'content':
      return { live: viewContent(graphic, now) };
  }
}

export function viewGraphic(graphic: Graphic, now: Instant): object {
  const { id, kind, settings, onAir } = graphic;
  return { id, kind, ...settings, onAir, now, ...liveOf(graphic, now) };
}

export const viewVariables = (show: Show): Record<string, string | number> =>
  Object.fromEntries(show.variables.map(({ name, value }) => [name, value]));

export function viewRundown(show: Show): object {
  const { current, followAt } = show.rundown;
  return { current, next: nextCue(show)?.id ?? null, followAt, cues: show.cues };
}

export const viewRule = ({ last, ...rule }: Rule): object => ({ ...rule, firedAt: last?.at ?? null });

/** `status` is how its last poll went, where one has been made since the server started. */
export function viewSource(source: Source, status?: SourceStatus): object {
  const { id, settings, headerNames, entries } = source;
  const waiting = new Set(source.waiting);
  return {
    id,
    ...settings,
    headerNames,
    status: statusOf(source, status),
    waiting: entries
      .filter(({ story }) => waiting.has(story.id))
      .map(({ story }) => ({ id: story.id, text: story.text })),
  };
}

/** The steps that an undo and a redo would take. */
export const viewHistory = ({ history: { undo, redo } }: Show): object => ({
  undo: undo.at(-1) ?? null,
  redo: redo.at(-1) ?? null,
});

export function viewShow(show: Show, now: Instant): object {
  const { id, revision, settings, assets } = show;
  const graphics = show.graphics.map((graphic) => viewGraphic(graphic, now));
  const desk = { rundown: viewRundown(show), history: viewHistory(show) };
  return { id, revision, ...settings, now, variables: viewVariables(show), assets, graphics, ...desk };
}
