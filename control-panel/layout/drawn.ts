import { inLayout } from '../../core/layouts/view';
import { isBackdrop, overlap } from '../../core/show/boxes';
import type { Graphic } from '../../schemas/graphics/registry';
import type { Layout, Show } from '../../schemas/state';

/** The ids of the graphics that Layout draws: the chosen one, those on air, and any other that covers none of them. */
export function drawnInLayout(show: Show, chosen: string | undefined, layout?: Layout): string[] {
  const candidates = inLayout(show, layout).graphics.filter(({ id }, index) => {
    const main = show.graphics[index]?.settings.box;
    if (!main || layout?.graphics[index]?.hidden) return false;
    return id === chosen || !isBackdrop(main, show.settings.canvas);
  });
  const drawn = candidates.filter(({ id, onAir }) => id === chosen || onAir);
  const isClear = ({ settings: { box } }: Graphic) =>
    !drawn.some((other) => overlap(box, other.settings.box));
  for (const graphic of candidates) if (isClear(graphic)) drawn.push(graphic);
  return drawn.map(({ id }) => id);
}
