import type { Graphic } from '../../schemas/graphics/registry';
import { toMs, type Instant } from '../../schemas/plain/duration';
import type { Context } from '../context';
import { behaviourOf } from '../graphics/registry';

export const hideTime = ({ onAir, settings: { hideAfter } }: Graphic, now: Instant): Instant | null =>
  onAir && hideAfter !== null ? now + toMs(hideAfter) : null;

/** `at` is earlier than now for a hide that came due while the server was down. */
export function setAir(graphic: Graphic, onAir: boolean, context: Context, at = context.now): Graphic {
  const { air } = behaviourOf(graphic);
  if (graphic.onAir === onAir) {
    // Showing what is on air gives it its whole time again.
    const kept = { ...graphic, hidesAt: hideTime(graphic, at) };
    return (onAir && air?.shownAgain?.(kept, context)) || kept;
  }
  const facts = onAir ? air?.facts?.(graphic, context.now) : { onAirMs: at - graphic.airChangedAt };
  context.log({ type: onAir ? 'graphic.shown' : 'graphic.hidden', graphic: graphic.id, at, ...facts });
  const changed = { ...graphic, onAir, airChangedAt: at };
  const next = { ...changed, hidesAt: hideTime(changed, at) };
  return air?.changed(graphic, next, context) ?? next;
}
