/** Why a graphic's package has failed, in the outputs or in this panel's monitors. */
import { packageFaults } from '../../overlay/package-faults.svelte';
import type { ContentGraphic } from '../../schemas/graphics/content/state';
import type { PackageFault } from '../../schemas/plain/package-page';
import type { Desk } from '../state/desk.svelte';

interface Failure extends Pick<PackageFault, 'reason' | 'stopped'> {
  /** The pages in which it happened. */
  places: string[];
}

const HERE = 'this panel';

/** Each reason once, and first those for which nothing is drawn. */
function failuresOf({ id, settings }: ContentGraphic, desk: Desk): Failure[] {
  const isOwn = ({ graphic, template }: PackageFault) =>
    graphic === null
      ? [settings.content, ...settings.playlist].some((content) => content.template === template)
      : graphic === id;
  const pages = [
    ...(desk.link.online ? desk.overlays : []).map(({ name, packageFaults: faults = [] }) => ({
      place: name || 'an output',
      faults,
    })),
    { place: HERE, faults: packageFaults.current },
  ];
  const failures = new Map<string, Failure>();
  for (const { place, faults } of pages)
    for (const { reason, stopped } of faults.filter(isOwn)) {
      const key = `${stopped} ${reason}`;
      const places = new Set([...(failures.get(key)?.places ?? []), place]);
      failures.set(key, { reason, stopped, places: [...places] });
    }
  return [...failures.values()].sort((a, b) => Number(b.stopped) - Number(a.stopped));
}

export const faultsOf = (graphic: ContentGraphic, desk: Desk) =>
  failuresOf(graphic, desk).map(({ reason, stopped, places }) => ({
    text: `${stopped ? 'It draws nothing' : 'It goes on after an error'} in ${places.join(' and ')}. ${reason}`,
    stopped,
  }));
