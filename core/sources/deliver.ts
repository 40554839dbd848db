/** What a source's good and bad polls do to the show. */
import type { CommandOf } from '../../schemas/commands/table';
import type { Show, Source } from '../../schemas/state';
import type { Context } from '../context';
import { isRecord, reuse } from '../equal';
import { feedContent } from '../graphics/content/feed';
import { feedTicker } from '../graphics/ticker/feed';
import { findOfKind, withGraphic } from '../show/graphics';
import { remeasure } from '../show/settings';
import { setVariables } from '../show/variables';
import { changedIn } from './changed-values';
import { findSource, withSource } from './edit';
import { withKnownIds } from './identity';
import { isFresh } from './select';

export function deliver(
  { source: id, delivery, shape }: CommandOf<'source.deliver'>,
  context: Context,
): Show {
  const old = findSource(context.show, id);
  const { settings } = old;
  let { show } = context;
  let source: Source;
  if ('stories' in delivery) {
    const stories = withKnownIds(delivery.stories, old.entries).filter((story) =>
      isFresh(story, settings, context.now),
    );
    const fed = feedTicker(old, findOfKind(show, settings.ticker ?? '', 'ticker'), stories, context);
    show = withGraphic(show, fed.ticker);
    source = fed.source;
  } else if ('variables' in delivery) {
    show = remeasure(
      setVariables(show, changedIn(delivery.variables, isRecord(old.values) ? old.values : {})),
      context,
    );
    source = { ...old, values: delivery.variables };
  } else {
    const graphic = findOfKind(show, settings.content ?? '', 'content');
    // The rows were read for one template. If another has been set meanwhile, the next poll reads them again.
    if (graphic.settings.content.template !== delivery.template) return show;
    show = withGraphic(show, feedContent(old, graphic, delivery.rows, context));
    source = { ...old, values: delivery.rows };
  }
  if (old.failure) context.log({ type: 'source.recovered', source: id });
  const next = reuse(old, { ...source, shape, failure: null });
  return withSource(show, next === old ? old : { ...next, goodAt: context.now });
}

/** Only the first failure in a row is written down; the items stay as they are. */
export function fail({ source: id, detail, goodAt }: CommandOf<'source.fail'>, context: Context): Show {
  const source = findSource(context.show, id);
  if (source.failure) return context.show;
  context.log({ type: 'source.failed', source: id, detail });
  return withSource(context.show, { ...source, failure: detail, goodAt: goodAt ?? source.goodAt });
}
