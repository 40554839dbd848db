/** The show's settings apart from its name, which are tried out on the layout monitor before they air. */
import type { Command } from '../../schemas/commands/table';
import { check } from '../../schemas/explain';
import { showSettings } from '../../schemas/show';
import type { Values } from '../forms/spec';
import type { Desk } from '../state/desk.svelte';
import type { Draft } from '../state/draft.svelte';

export const lookSettings = showSettings.omit({ name: true });

export const lookDraft = (desk: Desk): Draft<Values> =>
  desk.draft(
    () => 'look',
    (): Values => {
      const { name: _, ...look } = desk.show.settings;
      return look;
    },
  );

/** The command that applies the draft; none while the draft is unchanged or faulty. */
export function lookCommands(draft: Draft<Values>): Extract<Command, { type: 'show.update' }>[] {
  const checked = check(lookSettings, draft.value);
  return draft.dirty && !checked.fault ? [{ type: 'show.update', ...checked.value }] : [];
}
