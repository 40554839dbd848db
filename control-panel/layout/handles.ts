/** The boxes that can be dragged, and the command that moves each. */
import { piecesOf, type Piece } from '../../core/layouts/pieces';
import { graphicName } from '../../core/show/graphics';
import type { CommandOf } from '../../schemas/commands/table';
import type { Graphic, Kind } from '../../schemas/graphics/registry';
import type { Box } from '../../schemas/plain/box';
import type { Layout, Show } from '../../schemas/state';

export interface Handle {
  key: string;
  name: string;
  graphic: Graphic;
  part: Piece['part'];
  box: Box;
}

/** `show` is as the layout sees it. Only the chosen match has a handle for its straps, which lie where other straps do. */
export function handlesOf(show: Show, layout: Layout | undefined, chosen: string | undefined): Handle[] {
  const hidden = new Set(layout?.graphics.filter((place) => place.hidden).map(({ id }) => id));
  return show.graphics
    .filter(({ id }) => !hidden.has(id))
    .flatMap((graphic) =>
      piecesOf(graphic, show)
        .filter(({ part }) => part === 'box' || graphic.id === chosen)
        .map(({ part, main }) => ({
          key: `${graphic.id} ${part}`,
          name: part === 'box' ? graphicName(graphic) : `${graphicName(graphic)}’s straps`,
          graphic,
          part,
          box: main,
        })),
    );
}

export function placing(
  { graphic, part }: Handle,
  box: Box,
  layout: Layout | undefined,
): CommandOf<'layout.update' | `${Kind}.update`> {
  if (layout)
    return { type: 'layout.update', layout: layout.id, graphics: [{ id: graphic.id, [part]: box }] };
  return part === 'box'
    ? { type: `${graphic.kind}.update`, graphic: graphic.id, box }
    : { type: 'match.update', graphic: graphic.id, strap: { box } };
}
