import type { Graphic, Instant, Show } from '../../schemas/state';
import { earliest, type Context } from '../context';
import { advanceTicker, tickerDue } from '../graphics/ticker/control';
import { advanceTimer } from '../graphics/timer/control';
import { endsAt } from '../graphics/timer/view';
import { setAir } from './air';

function dueOf(graphic: Graphic): Instant | null {
  const own =
    graphic.kind === 'timer' ? endsAt(graphic) : graphic.kind === 'ticker' ? tickerDue(graphic) : null;
  return earliest(own, graphic.hidesAt);
}

/** When time alone next changes the show's state. */
export const nextDue = (show: Show): Instant | null =>
  show.deletedAt === null
    ? earliest(show.rundown.followAt, ...show.rules.map(({ dueAt }) => dueAt), ...show.graphics.map(dueOf))
    : null;

function advanceGraphic(graphic: Graphic, context: Context): Graphic {
  const next =
    graphic.kind === 'timer'
      ? advanceTimer(graphic, context)
      : graphic.kind === 'ticker'
        ? advanceTicker(graphic, context)
        : graphic;
  return next.hidesAt !== null && next.hidesAt <= context.now
    ? setAir(next, false, context, next.hidesAt)
    : next;
}

/** Does whatever has come due. */
export function advance(context: Context): Show {
  const { show } = context;
  const graphics = show.graphics.map((graphic) => advanceGraphic(graphic, context));
  return graphics.every((graphic, index) => graphic === show.graphics[index]) ? show : { ...show, graphics };
}
