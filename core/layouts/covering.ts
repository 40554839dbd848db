import type { Instant } from '../../schemas/plain/duration';
import type { Show } from '../../schemas/state';
import { nameOf } from '../lists';
import { isBackdrop } from '../show/boxes';
import { coveredBy } from '../show/covering';
import { graphicName } from '../show/graphics';
import { inLayout, layoutOf } from './view';

/** What is full-screen in the main layout is meant to overlap, whatever its box in another. */
function seenIn(show: Show, id: string): Show {
  const graphics = show.graphics.filter(({ settings }) => !isBackdrop(settings.box, show.settings.canvas));
  return inLayout({ ...show, graphics }, layoutOf(show, id));
}

/** The names of what a change would cover in any layout, since the monitors show only one. */
export function namesCovered(before: Show, after: Show, now: Instant): string[] {
  const inMain = coveredBy(before, after, now);
  const elsewhere = after.layouts.flatMap((layout) =>
    coveredBy(seenIn(before, layout.id), seenIn(after, layout.id), now)
      .filter(({ id }) => !inMain.some((graphic) => graphic.id === id))
      .map((graphic) => `${graphicName(graphic)} in ${nameOf(layout)}`),
  );
  return [...inMain.map(graphicName), ...elsewhere];
}
