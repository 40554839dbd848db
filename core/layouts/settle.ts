/** After any change, every layout has a place for each graphic and for no other, and each ticker a window for each layout. */
import type { Layout, Place, Show } from '../../schemas/state';
import type { Context } from '../context';
import { equal, reuse } from '../equal';
import { withWindows } from '../graphics/ticker/windows';
import { arrange, type Placed } from './arrange';
import { outgrown, regrown } from './outgrown';
import { piecesOf, type Piece } from './pieces';

/** A place that may lack its boxes. */
export type Unplaced = Pick<Place, 'id' | 'hidden'> & Partial<Place>;

/** The layout with `places`, and with a box for whatever those leave without one. */
export function laidOut(layout: Layout, places: Unplaced[], show: Show): Layout {
  const given = new Map(places.map((place) => [place.id, place]));
  const settled: Placed[] = [];
  const lacking: Piece[] = [];
  for (const piece of show.graphics.flatMap((graphic) => piecesOf(graphic, show))) {
    const box = given.get(piece.graphic)?.[piece.part];
    if (box) settled.push({ ...piece, box });
    else lacking.push(piece);
  }
  const inTheWay = settled.filter(({ graphic }) => !given.get(graphic)?.hidden);
  const found = arrange(lacking, inTheWay, show.settings.canvas, layout.canvas);
  const filled = new Map(
    show.graphics.map(({ id }) => {
      const { hidden = false, earlier = [] } = given.get(id) ?? {};
      return [id, { id, hidden, ...(earlier.length > 0 && { earlier }) }];
    }),
  );
  for (const { graphic, part, box } of [...settled, ...found])
    Object.assign(filled.get(graphic) ?? {}, { [part]: box });
  return reuse(layout, { ...layout, graphics: [...filled.values()] as Place[] });
}

function settledLayouts(before: Show, show: Show): Layout[] {
  const stale = outgrown(before, show);
  const layouts = show.layouts.map((layout) => {
    const isWhole =
      layout.graphics.length === show.graphics.length &&
      layout.graphics.every(({ id }, index) => id === show.graphics[index]?.id);
    if (isWhole && stale.size === 0) return layout;
    const former = before.layouts.find(({ id }) => id === layout.id)?.graphics;
    const places = layout.graphics.map((place) => {
      // A box that the same change has set, as an undo does, stays.
      const isAsItWas = equal(
        place,
        former?.find(({ id }) => id === place.id),
      );
      const growth = stale.get(place.id);
      return growth && isAsItWas ? { ...place, ...regrown(place, growth, show) } : place;
    });
    return laidOut(layout, places, show);
  });
  return layouts.every((layout, index) => layout === show.layouts[index]) ? show.layouts : layouts;
}

/** `context.show` is the show before the change. */
export function settleLayouts(after: Show, context: Context): Show {
  const before = context.show;
  if (after === before || after.layouts.length + before.layouts.length === 0) return after;
  const layouts = settledLayouts(before, after);
  const within = { ...context, show: { ...after, layouts } };
  const isRestyled = layouts !== before.layouts || after.settings !== before.settings;
  const graphics = after.graphics.map((graphic, index) =>
    graphic.kind === 'ticker' && (isRestyled || graphic !== before.graphics[index])
      ? withWindows(graphic, before.layouts, within)
      : graphic,
  );
  if (graphics.some((graphic, index) => graphic !== after.graphics[index]))
    return { ...after, layouts, graphics };
  return layouts === after.layouts ? after : within.show;
}
