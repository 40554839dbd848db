/** That a clock has stopped is found without an answer from its source, which may be out of reach, paused or gone. */
import type { CommandOf } from '../../schemas/commands/table';
import type { Show } from '../../schemas/state';
import type { Context } from '../context';
import { reuse } from '../equal';
import { shotLeft, viewClock } from '../graphics/match/clocks';
import { follow, halt } from '../graphics/match/feed/follow';
import { saidBy } from '../graphics/match/feed/said';
import { logMilestones } from '../graphics/match/log';
import { withGraphic } from '../show/graphics';
import { withSource } from './edit';
import { withWritten } from './values';

export function stopClock({ source: id, stop }: CommandOf<'source.stop-clock'>, context: Context): Show {
  const { graphic, clock, move } = stop;
  const { show, now } = context;
  const match = show.graphics.find((own) => own.id === graphic);
  if (match?.kind !== 'match') return show;
  const source = show.sources.find((own) => own.id === id && own.settings.match === graphic);
  const said = source && saidBy(source);
  if (!move && said && said[clock] !== null) return show;

  const last = move && { ...move, how: 'stopped' as const };
  const next = last ? follow(match, clock, last, context) : halt(match, clock, context);
  const stopped = withGraphic(show, logMilestones(match, next, context));
  if (!source) return stopped;
  const ms = move?.ms ?? (clock === 'clock' ? viewClock(next, now).valueMs : shotLeft(next, now));
  // A stop that finds the clock as a person has put it is no word on that.
  const written = withWritten(source, next === match ? [] : [clock], show);
  const values = reuse(source.values, { ...said, [clock]: ms });
  return withSource(stopped, reuse(source, { ...source, values, written }));
}
