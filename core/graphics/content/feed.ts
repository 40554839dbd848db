/** Puts a source's rows into a content graphic. */
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import type { Source } from '../../../schemas/state';
import type { Content } from '../../../templates/declaration';
import { fieldsOfType, pairsIn } from '../../../templates/fields';
import { templateOf } from '../../../templates/registry';
import type { Context } from '../../context';
import { equal } from '../../equal';
import { overlaid } from '../../settings';
import { changedIn } from '../../sources/changed-values';
import { configureContent } from './control';

type Values = Record<string, unknown>;

/** A template whose fields are the user's own takes the values as those. */
export function filledIn(content: Content, values: Values): Content {
  const [own] = fieldsOfType(templateOf(content), 'pairs');
  return own ? { ...content, [own.name]: { ...pairsIn(content), ...values } } : { ...content, ...values };
}

export function feedContent(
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
  return configureContent(graphic, overlaid(graphic.settings, change), context);
}
