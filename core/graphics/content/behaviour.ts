import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import type { Instant } from '../../../schemas/plain/duration';
import type { LogEntry } from '../../../schemas/state';
import { templateOf } from '../../../templates/registry';
import { titleOf } from '../../../templates/title';
import { overlaid } from '../../settings';
import type { Behaviour } from '../behaviour';
import { configureContent, contentAirChanged, nextContent, score, setContent } from './control';
import { withWaitingRows } from './feed';
import { contentUndo, type ContentChanges } from './undo';
import { viewContent } from './view';

function turnsBetween(graphic: ContentGraphic, from: Instant, to: Instant): LogEntry[] {
  const entries: LogEntry[] = [];
  for (let at = viewContent(graphic, from).nextChangeAt; at !== null && at <= to;) {
    const { content, nextChangeAt } = viewContent(graphic, at);
    entries.push({ at, type: 'content.changed', graphic: graphic.id, content });
    at = nextChangeAt;
  }
  return entries;
}

export const contentBehaviour: Behaviour<'content', ContentChanges> = {
  handlers: {
    'content.set': (graphic, context, { content }) =>
      setContent(graphic, withWaitingRows(content, graphic, context.show), context),
    'content.next': nextContent,
    'content.score': (graphic, context, { side, by }) => score(graphic, side, by, context),
  },
  homeBox: ({ content, playlist }) => templateOf(content ?? playlist?.[0] ?? {}).box,
  create: (base, { now }) => ({ ...base, changedAt: now, index: 0 }),
  write(graphic, settings, command, context) {
    // A playlist given alone is meant to play, and a content given alone to show.
    const { playlist, content, rotate = playlist?.length ? true : content && false } = command;
    return configureContent(graphic, overlaid(settings, { rotate }), context);
  },
  view: (graphic, now) => ({ live: viewContent(graphic, now) }),
  status: {
    keys: ['text'],
    values: (graphic, now, fill) => ({ text: fill(titleOf(viewContent(graphic, now).content)) }),
  },
  undo: contentUndo,
  copied: (graphic) => graphic,
  timing: null,
  asRun: {
    between: (graphic, { from, onAirTo }) => turnsBetween(graphic, from, onAirTo),
    next: (graphic, from) => viewContent(graphic, from).nextChangeAt,
  },
  air: {
    changed: contentAirChanged,
    facts: (graphic, now) => ({ content: viewContent(graphic, now).content }),
  },
  parts: null,
  layout: null,
};
