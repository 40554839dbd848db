import type { Item } from '../../../schemas/graphics/ticker/state';
import type { Desk } from '../../state/desk.svelte';
import type { Draft } from '../../state/draft.svelte';

export const itemDraft = (desk: Desk, graphic: () => string, item: () => Item): Draft<string> =>
  desk.draft(
    () => `${graphic()} item ${item().id}`,
    () => item().text,
  );

/** Whether the headline that is being written will be a breaking one. */
export const breakingDraft = (desk: Desk, graphic: () => string): Draft<boolean> =>
  desk.draft(
    () => `${graphic()} new item breaking`,
    () => false,
  );
