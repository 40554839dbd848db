<script lang="ts">
  import Zap from '@lucide/svelte/icons/zap';
  import { directionOf } from '../../../core/text/direction';
  import type { Ticker } from '../../../schemas/graphics/ticker/state';
  import { grouped } from '../../../schemas/plain/limits';
  import { oneLine } from '../../../schemas/plain/one-line';
  import { textCaution } from '../../forms/cautions';
  import { getDesk } from '../../state/desk.svelte';
  import Button from '../../ui/Button.svelte';
  import Warning from '../../ui/Warning.svelte';
  import { breakingDraft } from './item-draft';

  const { ticker, onadded }: { ticker: Ticker; onadded: () => void } = $props();
  const desk = getDesk();
  const id = $props.id();
  const draft = desk.draft(
    () => `${ticker.id} new item`,
    () => '',
  );
  const breaking = breakingDraft(desk, () => ticker.id);
  const lines = $derived(
    draft.value
      .split(/\r\n?|\n/)
      .map(oneLine)
      .filter(Boolean),
  );
  let fault = $state<string>();
  const warning = $derived(fault ?? textCaution(draft.value, desk)?.detail);

  async function add() {
    const [first, ...more] = lines.map((text) => ({ text, breaking: breaking.value }));
    if (!first) return;
    const graphic = ticker.id;
    const typed = draft.value;
    // Emptied at once, so that the next headline can be typed while this one is on its way.
    draft.discard();
    const problem = await desk.send(
      more.length > 0
        ? { type: 'items.add', graphic, items: [first, ...more] }
        : { type: 'item.add', graphic, ...first },
    );
    fault = problem?.detail.replace(/^"(?:items\[(\d+)\]\.)?text"/, (_, index?: string) =>
      index ? `Line ${Number(index) + 1}` : 'A headline',
    );
    if (problem) return void (draft.value = [typed, draft.value].filter(Boolean).join('\n'));
    breaking.discard();
    onadded();
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    void add();
  }
</script>

<div class="add">
  <textarea
    id="new-item"
    aria-label="New headline"
    aria-describedby={warning && id}
    aria-invalid={!!fault}
    placeholder="Type a headline, or paste many"
    rows={Math.min(4, draft.value.split('\n').length)}
    dir={directionOf(draft.value)}
    bind:value={draft.value}
    oninput={() => (fault = undefined)}
    {onkeydown}></textarea>
  <Button
    icon={Zap}
    title="Goes next, and stands out"
    aria-pressed={breaking.value}
    onclick={() => (breaking.value = !breaking.value)}
  >
    Breaking
  </Button>
  <Button tone="primary" disabled={lines.length === 0} onclick={add}>
    Add{lines.length > 1 ? ` ${grouped(lines.length)}` : ''}
  </Button>
</div>
{#if warning}<Warning {id}>{warning}</Warning>{/if}

<style>
  .add {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }

  textarea {
    flex: 1 1 260px;
    width: auto;
    resize: none;
  }
</style>
