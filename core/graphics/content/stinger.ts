/** A stinger is a content whose design plays an upload once, in a graphic that hides itself as that ends. */
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import { allLayers } from '../../../schemas/plain/design';
import type { Asset, Show } from '../../../schemas/state';
import type { Context } from '../../context';
import { arrive } from './control';
import { rotates } from './view';

/** Within which a `hideAfter` that was typed counts as the upload's length. */
const SLACK_SECONDS = 0.1;

/** The uploads that a graphic's content plays once. */
function playedOnce(graphic: ContentGraphic, { templates, assets }: Show): Asset[] {
  const template = templates.find(({ id }) => id === graphic.settings.content.template);
  if (template?.drawing !== 'design' || rotates(graphic)) return [];
  const ids = allLayers(template.design.layers).flatMap((layer) =>
    layer.type === 'video' && !layer.loop ? layer.video : [],
  );
  return assets.filter(({ id }) => ids.includes(id));
}

/** Showing a stinger that is on air plays it from its start. Any other content goes on as it was. */
export function firedAgain(graphic: ContentGraphic, context: Context): ContentGraphic {
  const { hideAfter } = graphic.settings;
  const lasts = ({ seconds = 0 }: Asset) => hideAfter !== null && hideAfter <= seconds + SLACK_SECONDS;
  return playedOnce(graphic, context.show).some(lasts) ? arrive(graphic, context) : graphic;
}
