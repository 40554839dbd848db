/** The show as one of its layouts sees it. The overlay's components draw that as they draw any show. */
import type { Graphic } from '../../schemas/graphics/registry';
import type { Layout, Place, Show } from '../../schemas/state';

/** What an address may call the show's own canvas and boxes. No other layout has this id. */
export const MAIN_LAYOUT = 'main';

export const layoutOf = ({ layouts }: Show, id: string | undefined): Layout | undefined =>
  layouts.find((layout) => layout.id === id);

const seen = new WeakMap<Layout, WeakMap<object, object>>();

/** A part that has not changed stays the same object, so that a page does not fit its texts again. */
function once<Part extends object>(layout: Layout, part: Part, see: () => Part): Part {
  const parts = seen.get(layout) ?? new WeakMap<object, object>();
  seen.set(layout, parts);
  if (!parts.has(part)) parts.set(part, see());
  return parts.get(part) as Part;
}

function placed(graphic: Graphic, layout: Layout, place: Place | undefined): Graphic {
  const settings = once(layout, graphic.settings, () => ({
    ...graphic.settings,
    ...(place && { box: place.box }),
    ...('strap' in graphic.settings && {
      strap: { ...graphic.settings.strap, box: place?.strapBox ?? null },
    }),
  }));
  return {
    ...graphic,
    settings,
    // It stays in the show, since another graphic's text may read it.
    onAir: graphic.onAir && !!place && !place.hidden,
    ...('windows' in graphic && { window: graphic.windows?.find(({ id }) => id === layout.id) }),
  } as Graphic;
}

/** Without a layout, it is the main one. */
export function inLayout(show: Show, layout: Layout | undefined): Show {
  if (!layout) return show;
  const placeOf = ({ id }: Graphic) => layout.graphics.find((place) => place.id === id);
  return {
    ...show,
    settings: once(layout, show.settings, () => ({ ...show.settings, canvas: layout.canvas })),
    graphics: show.graphics.map((graphic) =>
      once(layout, graphic, () => placed(graphic, layout, placeOf(graphic))),
    ),
  };
}
