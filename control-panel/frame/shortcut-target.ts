import type { GraphicOf, Kind } from '../../schemas/graphics/registry';
import type { Desk } from '../state/desk.svelte';

/**
 * The graphic that a kind's shortcut acts on: the open one if it fits, or else one that is on air, or else any.
 * Where none fits, the operator is told.
 */
export function shortcutTarget<K extends Kind>(
  desk: Desk,
  kind: K,
  fits: (graphic: GraphicOf<K>) => boolean = () => true,
): GraphicOf<K> | undefined {
  const { graphics } = desk.show;
  const candidates = [desk.graphic, ...graphics.filter(({ onAir }) => onAir), ...graphics];
  const found = (candidates.filter((graphic) => graphic?.kind === kind) as GraphicOf<K>[]).find(fits);
  if (!found) desk.say(`This show has no ${kind} for that key`, 'done');
  return found;
}
