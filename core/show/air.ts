import { toMs } from '../../schemas/plain/duration';
import type { Graphic, Instant } from '../../schemas/state';
import type { Context } from '../context';
import { contentAirChanged } from '../graphics/content/control';
import { viewContent } from '../graphics/content/view';
import { start, tickerAirChanged } from '../graphics/ticker/control';

export const hideTime = ({ onAir, settings: { hideAfter } }: Graphic, now: Instant): Instant | null =>
  onAir && hideAfter !== null ? now + toMs(hideAfter) : null;

function changeAir<G extends Graphic>(graphic: G, onAir: boolean, at: Instant): G {
  const next = { ...graphic, onAir, airChangedAt: at };
  return { ...next, hidesAt: hideTime(next, at) };
}

/** `at` is earlier than now for a hide that came due while the server was down. */
export function setAir(graphic: Graphic, onAir: boolean, context: Context, at = context.now): Graphic {
  if (graphic.onAir === onAir) {
    // Showing what is on air gives it its whole time again, and starts a stopped ticker.
    const kept = { ...graphic, hidesAt: hideTime(graphic, at) };
    return onAir && kept.kind === 'ticker' && kept.status === 'stopped' ? start(kept, context) : kept;
  }
  const shown = onAir
    ? graphic.kind === 'content' && { content: viewContent(graphic, context.now).content }
    : { onAirMs: at - graphic.airChangedAt };
  context.log({ type: onAir ? 'graphic.shown' : 'graphic.hidden', graphic: graphic.id, at, ...shown });
  switch (graphic.kind) {
    case 'ticker':
      return tickerAirChanged(graphic, changeAir(graphic, onAir, at), context);
    case 'content':
      return contentAirChanged(graphic, changeAir(graphic, onAir, at), context);
    case 'timer':
      return changeAir(graphic, onAir, at);
  }
}
