/**
 * What happens in the picture by time alone and changes no state: an item enters, a timer changes phase, a playlist
 * turns. It goes to the log, and no page hears of it.
 */
import { MINUTE } from '../../schemas/plain/duration';
import type { ContentGraphic, Graphic, Instant, LogEntry, Show } from '../../schemas/state';
import { earliest } from '../context';
import { viewContent } from '../graphics/content/view';
import { airings, nextAiring } from '../graphics/ticker/airings';
import { phasesAhead } from '../graphics/timer/phases';

/** Overlays run on through a restart. What they showed during a longer absence, nobody can vouch for. */
const LONGEST_GAP_MS = MINUTE;

/** A very fast crawl is logged several items at a time. */
const GATHER_MS = 250;

function turns(graphic: ContentGraphic, from: Instant, to: Instant): LogEntry[] {
  const entries: LogEntry[] = [];
  for (let at = viewContent(graphic, from).nextChangeAt; at !== null && at <= to;) {
    const { content, nextChangeAt } = viewContent(graphic, at);
    entries.push({ at, type: 'content.changed', graphic: graphic.id, content });
    at = nextChangeAt;
  }
  return entries;
}

function timedEventsOf(graphic: Graphic, from: Instant, now: Instant): LogEntry[] {
  const to = Math.min(now, graphic.hidesAt ?? now);
  switch (graphic.kind) {
    case 'ticker':
      return airings(graphic, from, to);
    case 'timer':
      return phasesAhead(graphic, from).filter(({ at }) => at <= now);
    case 'content':
      return turns(graphic, from, to);
  }
}

/** The show must have stood as it is ever since `loggedAt`. */
export const timedEvents = (show: Show, loggedAt: Instant, now: Instant): LogEntry[] =>
  show.deletedAt === null
    ? show.graphics.flatMap((graphic) =>
        timedEventsOf(graphic, Math.max(loggedAt, now - LONGEST_GAP_MS), now),
      )
    : [];

function nextOf(graphic: Graphic, loggedAt: Instant): Instant | null {
  if (graphic.kind === 'timer') return phasesAhead(graphic, loggedAt)[0]?.at ?? null;
  if (graphic.kind === 'content') return viewContent(graphic, loggedAt).nextChangeAt;
  const at = nextAiring(graphic, loggedAt);
  return at === null ? null : Math.max(at, loggedAt + GATHER_MS);
}

export const nextTimedEvent = (show: Show, loggedAt: Instant): Instant | null =>
  show.deletedAt === null ? earliest(...show.graphics.map((graphic) => nextOf(graphic, loggedAt))) : null;
