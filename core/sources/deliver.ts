/** What a source's good and bad polls do to the show. */
import type { CommandOf } from '../../schemas/commands';
import type { ContentGraphic, Show, Source } from '../../schemas/state';
import type { Content } from '../../schemas/templates';
import type { Context } from '../context';
import { equal, isRecord, reuse } from '../equal';
import { configureContent } from '../graphics/content/control';
import { feedTicker } from '../graphics/ticker/feed';
import { changeSettings } from '../settings';
import { findOfKind, withGraphic } from '../show/graphics';
import { restyle } from '../show/settings';
import { setVariables } from '../show/variables';
import { findSource, withSource } from './edit';
import { withKnownIds } from './identity';
import { isFresh } from './select';

type Values = Record<string, unknown>;

/** Only what the source itself has changed is written, so a producer's correction stands until then. */
const changedIn = <Given extends Values>(values: Given, before: Values = {}): Given =>
  Object.fromEntries(
    Object.entries(values).filter(
      ([key, value]) => !Object.hasOwn(before, key) || !equal(before[key], value),
    ),
  ) as Given;

const filledIn = (content: Content, fields: Values): Content =>
  (content.template === 'custom'
    ? { ...content, fields: { ...content.fields, ...fields } }
    : { ...content, ...fields }) as Content;

function feedContent(
  source: Source,
  graphic: ContentGraphic,
  rows: Values[],
  context: Context,
): ContentGraphic {
  const { content } = graphic.settings;
  const before = Array.isArray(source.values) ? (source.values as Values[]) : undefined;
  if (equal(rows, before)) return graphic;
  const change = source.settings.playlist
    ? { playlist: rows.map((row) => filledIn(content, row)), rotate: before ? undefined : true }
    : { content: filledIn(content, changedIn(rows[0] ?? {}, before?.[0])) };
  return configureContent(graphic, changeSettings(graphic.settings, change), context);
}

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
    show = restyle(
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
