import type { Graphic } from '../../schemas/graphics/registry';
import type { Instant } from '../../schemas/plain/duration';
import type { Show } from '../../schemas/state';
import type { Context } from '../context';
import { behaviourOf } from '../graphics/registry';
import { earliest } from '../time/earliest';
import { setAir } from './air';

const dueOf = (graphic: Graphic): Instant | null =>
  earliest(behaviourOf(graphic).timing?.dueAt(graphic) ?? null, graphic.hidesAt);

/** When time alone next changes the show's state. */
export const nextDue = (show: Show): Instant | null =>
  show.deletedAt === null
    ? earliest(show.rundown.followAt, ...show.rules.map(({ dueAt }) => dueAt), ...show.graphics.map(dueOf))
    : null;

function advanceGraphic(graphic: Graphic, context: Context): Graphic {
  const next = behaviourOf(graphic).timing?.advance(graphic, context) ?? graphic;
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
