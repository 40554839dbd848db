/** Tells the pages that ask for it the names of the current and the next cue. No output is sent a cue's steps. */
import type { Server } from 'socket.io';
import { equal } from '../../core/equal';
import { nameOf } from '../../core/lists';
import { nextCue } from '../../core/rundown/cues';
import type { CueNames, PageEvents, ServerEvents } from '../../schemas/events';
import type { Show } from '../../schemas/state';
import type { Services } from '../services';
import type { PageSession } from './page';

const roomOf = (show: string): string => `cue-names:${show}`;

export function namesIn(show: Show): CueNames {
  const { began, lastTake, current: mark } = show.rundown;
  // When the cue that was taken is removed, the mark passes to the one before, which is not what is going on.
  const isGone = began && began.at >= (lastTake?.at ?? 0) && !show.cues.some(({ id }) => id === began.cue);
  const current = isGone ? undefined : show.cues.find(({ id }) => id === mark);
  const next = nextCue(show);
  return { current: current ? nameOf(current) : null, next: next ? nameOf(next) : null };
}

export function tellCueNames(
  io: Server<PageEvents, ServerEvents, Record<string, never>, PageSession>,
  { shows, report }: Services,
): void {
  /** By the room's set of pages, so that it is forgotten when the last of them leaves. */
  const told = new WeakMap<object, CueNames>();

  shows.on('changed', (show) => {
    const pages = io.sockets.adapter.rooms.get(roomOf(show.id));
    if (!pages) return;
    const names = namesIn(show);
    if (equal(names, told.get(pages))) return;
    told.set(pages, names);
    io.to(roomOf(show.id)).emit('cueNames', names);
  });

  io.on('connection', (page) =>
    page.once('followCues', () => {
      void page.join(roomOf(page.data.show));
      shows
        .open(page.data.show)
        .then((open) => open && page.emit('cueNames', namesIn(open.head.show)), report);
    }),
  );
}
