/** A stinger is a content whose design plays an upload once, in a graphic that hides itself as that ends. */
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import { allLayers } from '../../../schemas/plain/design';
import { SECOND, toMs, toSeconds, type Milliseconds } from '../../../schemas/plain/duration';
import type { Asset, Show } from '../../../schemas/state';
import type { Context } from '../../context';
import { overlaid } from '../../settings';
import { arrive } from './control';
import { rotates } from './view';

/** Within which a `hideAfter` that was typed counts as the upload's length. It is also the shortest that there is. */
const SLACK_MS = 100;

const lengthOf = ({ seconds = 0 }: Asset): Milliseconds => seconds * SECOND;

const timeOnAir = ({ settings: { hideAfter } }: ContentGraphic): Milliseconds =>
  hideAfter === null ? Infinity : toMs(hideAfter);

/** The uploads that a graphic's content plays once. */
function playedOnce(graphic: ContentGraphic, { templates, assets }: Show): Asset[] {
  const template = templates.find(({ id }) => id === graphic.settings.content.template);
  if (template?.drawing !== 'design' || rotates(graphic)) return [];
  const ids = allLayers(template.design.layers).flatMap((layer) =>
    layer.type === 'video' && !layer.loop
      ? layer.video
      : layer.type === 'lottie' && layer.loop === false
        ? layer.lottie
        : [],
  );
  return assets.filter(({ id }) => ids.includes(id));
}

export const isStinger = (graphic: ContentGraphic, show: Show): boolean =>
  playedOnce(graphic, show).some((upload) => timeOnAir(graphic) <= lengthOf(upload) + SLACK_MS);

/** Showing a stinger that is on air plays it from its start. Any other content goes on as it was. */
export const firedAgain = (graphic: ContentGraphic, context: Context): ContentGraphic =>
  isStinger(graphic, context.show) ? arrive(graphic, context) : graphic;

/** A stinger whose upload is replaced takes the new one's length, so that it neither is cut short nor lingers. */
export function fittedTo(graphic: ContentGraphic, old: Asset, upload: Asset, show: Show): ContentGraphic {
  if (old.seconds === upload.seconds || !playedOnce(graphic, show).includes(upload)) return graphic;
  if (Math.abs(timeOnAir(graphic) - lengthOf(old)) > SLACK_MS) return graphic;
  const hideAfter = toSeconds(Math.max(SLACK_MS, lengthOf(upload)));
  return { ...graphic, settings: overlaid(graphic.settings, { hideAfter }) };
}
