import { tick } from 'svelte';
import type { Shortcut } from '../../frame/keys';
import { shortcutTarget } from '../../frame/shortcut-target';
import type { Desk } from '../../state/desk.svelte';
import { breakingDraft } from './item-draft';

export function tickerShortcuts(desk: Desk): Shortcut[] {
  async function writeItem(breaking: boolean) {
    const ticker = shortcutTarget(desk, 'ticker');
    if (!ticker) return;
    breakingDraft(desk, () => ticker.id).value = breaking;
    desk.open(ticker.id);
    desk.view = 'desk';
    await tick();
    document.getElementById('new-item')?.focus();
  }

  return [
    { keys: ['A'], does: 'Write a headline', run: () => writeItem(false) },
    { keys: ['B'], does: 'Write a breaking headline', run: () => writeItem(true) },
  ];
}
