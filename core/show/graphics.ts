/** Finding a show's graphics, and putting a changed one back. */
import type { Graphic, GraphicOf, Kind } from '../../schemas/graphics/registry';
import { limits } from '../../schemas/plain/limits';
import type { Show } from '../../schemas/state';
import { findIn, withEntry } from '../lists';
import { Refusal, requireRoom } from '../refusal';
import { requireAssetsOf } from './assets';

export const graphicName = (graphic: Graphic): string => graphic.settings.name || graphic.id;

export const findGraphic = (show: Show, id: string): Graphic => findIn(show, show.graphics, 'graphic', id);

export function findOfKind<K extends Kind>(show: Show, id: string, kind: K): GraphicOf<K> {
  const graphic = findGraphic(show, id);
  if (graphic.kind !== kind)
    throw new Refusal('conflict', `"${id}" is a ${graphic.kind} graphic, not a ${kind}`, 'graphic');
  return graphic as GraphicOf<K>;
}

export function withGraphic(show: Show, graphic: Graphic): Show {
  const old = show.graphics.find(({ id }) => id === graphic.id);
  if (old === graphic) return show;
  if (old?.settings !== graphic.settings) requireAssetsOf(graphic, show);
  if (!old) requireRoom('show', show.graphics.length + 1, limits.graphics, 'graphics');
  return { ...show, graphics: withEntry(show.graphics, graphic) };
}
