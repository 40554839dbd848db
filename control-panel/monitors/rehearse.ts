/** Runs commands on the panel's own copy of a show, to draw what they would do without doing it. */
import type { World } from '../../core/context';
import { begin } from '../../core/graphics/ticker/tape';
import { fontStack } from '../../core/look/themes';
import { familyOf } from '../../core/look/tokens';
import { Refusal } from '../../core/refusal';
import { apply } from '../../core/show/apply';
import type { Command } from '../../schemas/commands/table';
import type { Graphic } from '../../schemas/graphics/registry';
import { DAY, type Instant } from '../../schemas/plain/duration';
import type { Show } from '../../schemas/state';

const pen = document.createElement('canvas').getContext('2d');

const measure: World['measure'] = (text, typeface, weight) => {
  if (!pen) return text.length / 2;
  pen.font = `${weight} 100px ${fontStack(typeface).map(familyOf).join(', ')}, sans-serif`;
  return pen.measureText(text).width / 100;
};

const worldAt = (now: Instant): World => ({ now: Math.floor(now), timeZone: 'UTC', measure });

const CUT = { name: 'cut', duration: 0 } as const;

/** One instant for every rehearsal, so that a crawl in preview moves on and does not begin again. */
const LONG_AGO = Date.now() - DAY;

/** As it will look once it is in: no transition, a crawl that has filled its band, a new countdown at its top. */
function atRest(graphic: Graphic, before: Graphic | undefined): Graphic {
  const settings = {
    ...graphic.settings,
    airTransition: CUT,
    ...(graphic.kind === 'content' && { transition: CUT }),
  };
  const next = { ...graphic, hidesAt: null, settings } as Graphic;
  if (
    next.kind === 'ticker' &&
    next.tape &&
    (before?.kind !== 'ticker' || before.tape?.startedAt !== next.tape.startedAt)
  ) {
    // Items with a number of plays would have spent them in that time.
    const items = next.items.map(({ plays: _, ...item }) => item);
    return begin({ ...next, items }, LONG_AGO);
  }
  const started =
    next.kind === 'timer' &&
    next.run.status === 'running' &&
    (before?.kind !== 'timer' || before.run !== next.run);
  return started ? { ...next, run: { ...next.run, status: 'paused' } } : next;
}

export function rehearse(show: Show, commands: Command[], now: Instant): { show: Show; fault?: string } {
  let after = show;
  let fault: string | undefined;
  try {
    const calm = { ...show, rundown: { ...show.rundown, followAt: null, lastTake: null } };
    after = apply(calm, commands, worldAt(now)).show;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    fault = error.message;
  }
  const before = new Map(show.graphics.map((graphic) => [graphic.id, graphic]));
  const graphics = after.graphics.map((graphic) => atRest(graphic, before.get(graphic.id)));
  return { show: { ...after, graphics }, fault };
}
