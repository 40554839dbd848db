import { sourceName, type NewObsSource } from '../../schemas/obs';
import type { Show } from '../../schemas/state';
import type { Query } from '../state/query';

/** Which of a show's pictures a source draws. */
export type Variant = Pick<NewObsSource, 'layout' | 'delay' | 'channel' | 'only' | 'except'>;

/** OBS sizes and names the source for a dropped link by the `layer-` values, and takes them out of its address. */
export function dropQuery(show: Show, variant: Variant): Query {
  const { layout, only, except, delay, channel } = variant;
  const { width, height } = (show.layouts.find(({ id }) => id === layout) ?? show.settings).canvas;
  // As Add to OBS names it. The page has the name too, by which its tally is found once OBS is connected.
  const name = sourceName(show, variant)
    .slice(0, 80)
    .replace(/\p{Surrogate}$/u, '');
  return {
    layout,
    only,
    except,
    delay: delay ? `${delay}s` : undefined,
    channel,
    name,
    'layer-width': width,
    'layer-height': height,
    'layer-name': name,
  };
}
