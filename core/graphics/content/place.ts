/** Which entry of a playlist is up, and which comes next. */
import type { ContentSettings } from '../../../schemas/graphics/content/settings';
import type { ContentGraphic, Place } from '../../../schemas/graphics/content/state';
import type { Instant } from '../../../schemas/plain/duration';
import type { Content } from '../../../templates/declaration';
import { equal } from '../../equal';
import { viewContent } from './view';

export const START: Place = { index: 0, standing: 'start' };

export const on = (index: number): Place => ({ index, standing: 'on' });

export const placeOf = (graphic: ContentGraphic, now: Instant): Place => ({
  index: viewContent(graphic, now).index ?? graphic.index,
  standing: graphic.standing,
});

/** The index of the entry that is up. */
export const positionOf = ({ index, standing }: Place): number | null => (standing === 'on' ? index : null);

/** After the last entry comes the first. */
export const nextIndex = ({ index, standing }: Place, length: number): number =>
  standing === 'start' ? 0 : (index + 1) % length;

/** From a content that has interrupted the playlist, the way back leads to the entry that it interrupted. */
export const previousIndex = ({ index, standing }: Place, length: number): number =>
  standing === 'after' ? index : (index + length - 1) % length;

/** The same place in a list that has changed. If its entry has gone, it is after the nearest earlier one that is left. */
export function carried(place: Place, before: string[], after: string[]): Place {
  if (before === after || place.standing === 'start') return place;
  const indexes = new Map(after.map((id, index) => [id, index]));
  for (let old = place.index; old >= 0; old--) {
    const index = indexes.get(before[old] ?? '');
    if (index !== undefined) return { index, standing: old === place.index ? place.standing : 'after' };
  }
  return START;
}

/** Whether a content is this entry, with any scores that the entry leaves to its match. */
const fits = (entry: Content | undefined, content: Content): boolean =>
  entry !== undefined && Object.keys(entry).every((key) => equal(entry[key], content[key]));

/**
 * The place of a playlist that is not rotating, by its graphic's content. Of several equal entries, such as a chorus,
 * the first from the present place on is taken. Those in `passedOver` are not.
 */
export function located(settings: ContentSettings, place: Place, passedOver?: Set<Content>): Place {
  const { playlist, content } = settings;
  if (place.standing === 'on' && fits(playlist[place.index], content)) return place;
  for (let step = 0; step < playlist.length; step++) {
    const index = (place.index + step) % playlist.length;
    const entry = playlist[index];
    if (entry && !passedOver?.has(entry) && fits(entry, content)) return on(index);
  }
  return place.standing === 'on' ? { ...place, standing: 'after' } : place;
}
