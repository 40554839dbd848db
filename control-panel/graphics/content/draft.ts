import { isScoreboard, withKitsFollowing, withScoresCarried } from '../../../core/graphics/content/scores';
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import { isLive, withoutLiveFields } from '../../../templates/fields';
import { templateOf } from '../../../templates/registry';
import type { Values } from '../../forms/spec';
import type { Desk } from '../../state/desk.svelte';
import type { Draft } from '../../state/draft.svelte';

/** Live fields, such as scores, change while the rest is prepared, so no draft holds them and no Take puts one back. */
export const liveFieldsOf = (content: Values): string[] =>
  templateOf(content)
    .fields.filter(isLive)
    .map(({ name }) => name);

function liveValuesOf(content: Values): Values {
  const names = liveFieldsOf(content);
  return Object.fromEntries(Object.entries(content).filter(([key]) => names.includes(key)));
}

export const contentDraft = (desk: Desk, graphic: () => ContentGraphic): Draft<Values> =>
  desk.draft(
    () => `${graphic().id} content`,
    () => withoutLiveFields(graphic().settings.content),
  );

/** The content that taking a draft would set: the draft, with the live fields as they stand now, and scores with their teams. */
export function prepared(draft: Values, { settings }: ContentGraphic): Values {
  const { content } = settings;
  if (isScoreboard(draft)) return withScoresCarried(withKitsFollowing(draft, content), content, settings);
  return draft.template === content.template ? { ...draft, ...liveValuesOf(content) } : draft;
}
