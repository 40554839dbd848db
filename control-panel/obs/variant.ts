import type { NewObsSource } from '../../schemas/obs';
import type { Show } from '../../schemas/state';
import type { Query } from '../state/query';

/** Which of a show's pictures a source draws. */
export type Variant = Pick<NewObsSource, 'layout' | 'delay' | 'channel'>;

/** OBS sizes and names the source for a dropped link by the `layer-` values, and takes them out of its address. */
export function dropQuery(show: Show, { layout, delay, channel }: Variant): Query {
  const { width, height } = (show.layouts.find(({ id }) => id === layout) ?? show.settings).canvas;
  // As Add to OBS names it. The page has the name too, by which its tally is found once OBS is connected.
  const words = ['Strapline', show.id !== 'main' && show.id, layout, channel, delay && `${delay} s late`];
  const name = words.filter(Boolean).join(' ').slice(0, 80);
  return {
    layout,
    delay: delay ? `${delay}s` : undefined,
    channel,
    name,
    'layer-width': width,
    'layer-height': height,
    'layer-name': name,
  };
}
