/** What a source's good and bad polls do to the show. */
import type { CommandOf } from '../../schemas/commands';
import type { ContentGraphic, Show, Source } from '../../schemas/state';
import type { Content } from '../../schemas/templates';
import { configureContent } from '../content/rules';
import { equal, isRecord, reuse } from '../equal';
import type { Scene } from '../scene';
import { changeSettings } from '../settings';
import { findOfKind, withGraphic } from '../show/graphics';
import { restyle } from '../show/settings';
import { setVariables } from '../show/variables';
import { withKnownIds } from './identity';
import { findSource, withSource } from './rules';
import { isFresh } from './select';
import { feedTicker } from './ticker';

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

function feedContent(source: Source, graphic: ContentGraphic, rows: Values[], scene: Scene): ContentGraphic {
  const { content } = graphic.settings;
  const before = Array.isArray(source.values) ? (source.values as Values[]) : undefined;
  if (equal(rows, before)) return graphic;
  const change = source.settings.playlist
    ? { playlist: rows.map((row) => filledIn(content, row)), rotate: before ? undefined : true }
    : { content: filledIn(content, changedIn(rows[0] ?? {}, before?.[0])) };
  return configureContent(graphic, changeSettings(graphic.settings, change), scene);
}

export function deliver({ source: id, delivery, shape }: CommandOf<'source.deliver'>, scene: Scene): Show {
  const old = findSource(scene.show, id);
  const { settings } = old;
  let { show } = scene;
  let source: Source;
  if ('stories' in delivery) {
    const stories = withKnownIds(delivery.stories, old.entries).filter((story) =>
      isFresh(story, settings, scene.now),
    );
    const fed = feedTicker(old, findOfKind(show, settings.ticker ?? '', 'ticker'), stories, scene);
    show = withGraphic(show, fed.ticker);
    source = fed.source;
  } else if ('variables' in delivery) {
    show = restyle(
      setVariables(show, changedIn(delivery.variables, isRecord(old.values) ? old.values : {})),
      scene,
    );
    source = { ...old, values: delivery.variables };
  } else {
    const graphic = findOfKind(show, settings.content ?? '', 'content');
    // The rows were read for one template. If another has been set meanwhile, the next poll reads them again.
    if (graphic.settings.content.template !== delivery.template) return show;
    show = withGraphic(show, feedContent(old, graphic, delivery.rows, scene));
    source = { ...old, values: delivery.rows };
  }
  if (old.failure) scene.log({ type: 'source.recovered', source: id });
  const next = reuse(old, { ...source, shape, failure: null });
  return withSource(show, next === old ? old : { ...next, goodAt: scene.now });
}

/** Only the first failure in a row is written down; the items stay as they are. */
export function fail({ source: id, detail, goodAt }: CommandOf<'source.fail'>, scene: Scene): Show {
  const source = findSource(scene.show, id);
  if (source.failure) return scene.show;
  scene.log({ type: 'source.failed', source: id, detail });
  return withSource(scene.show, { ...source, failure: detail, goodAt: goodAt ?? source.goodAt });
}
