/** Whether a source would spoil the scene that it is added to, which may be on air. */
import { layoutOf } from '../../core/layouts/view';
import type { NewObsSource } from '../../schemas/obs';
import { selects } from '../../schemas/plain/selection';
import type { Show } from '../../schemas/state';
import type { Examined } from './sources';
import type { Size } from './survey';

type Selection = Pick<NewObsSource, 'layout' | 'only' | 'except'>;

/** 1366 × 768 counts as 16:9. */
const isSameShape = (a: Size, b: Size): boolean =>
  Math.abs((a.width * b.height) / (a.height * b.width) - 1) < 0.01;

function draws({ layout, ...chosen }: Selection, graphic: string, show: Show): boolean {
  const places = layout === undefined ? undefined : layoutOf(show, layout)?.graphics;
  if (places?.some(({ id, hidden }) => id === graphic && hidden)) return false;
  return selects(chosen, graphic);
}

/** Two with no `only` will both draw the next graphic that is added. */
const shareGraphics = (a: Selection, b: Selection, show: Show): boolean =>
  (!a.only?.length && !b.only?.length) ||
  show.graphics.some(({ id }) => draws(a, id, show) && draws(b, id, show));

/** The reason, if it would. `shown` are the show's sources that are switched on in that scene. */
export function howItSpoils(
  wanted: NewObsSource,
  { show, canvas, stage, shown }: { show: Show; canvas: Size; stage: Size; shown: Examined[] },
): string | undefined {
  if (wanted.channel) return `A ${wanted.channel} is opaque, and would cover everything under it`;
  if (!isSameShape(canvas, stage))
    return `It is ${canvas.width} × ${canvas.height}, which is not the shape of OBS's canvas, ${stage.width} × ${stage.height}`;
  const twins = shown
    .filter(({ address }) => address.page === 'overlay' && shareGraphics(wanted, address, show))
    .map(({ input }) => `"${input.name}"`);
  if (twins.length === 0) return undefined;
  const [draw, them] = twins.length > 1 ? ['draw', 'those'] : ['draws', 'that'];
  return `${twins.join(' and ')} already ${draw} the same graphics there. Switch ${them} off first, or the graphics air twice, and early if one source is late`;
}
