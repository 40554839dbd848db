import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import type { Values } from '../../forms/spec';
import type { Desk } from '../../state/desk.svelte';
import type { Draft } from '../../state/draft.svelte';

/** Scores are played live while the rest is prepared, so a draft never holds them and a Take never puts one back. */
export const LIVE_FIELDS = ['homeScore', 'awayScore'];

const split = (content: Values, live: boolean): Values =>
  Object.fromEntries(Object.entries(content).filter(([key]) => LIVE_FIELDS.includes(key) === live));

export const withoutScores = (content: Values): Values => split(content, false);

export const contentDraft = (desk: Desk, graphic: () => ContentGraphic): Draft<Values> =>
  desk.draft(
    () => `${graphic().id} content`,
    () => withoutScores(graphic().settings.content),
  );

/** The content that a draft stands for. */
export const prepared = (draft: Values, { settings: { content } }: ContentGraphic): Values =>
  draft.template === content.template ? { ...draft, ...split(content, true) } : draft;
