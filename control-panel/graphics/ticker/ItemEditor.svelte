<!-- An item's text, edited in its row. Only Enter or Save sends it. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import { directionOf } from '../../../core/text/direction';
  import type { Item } from '../../../schemas/graphics/ticker/state';
  import Conflict from '../../forms/Conflict.svelte';
  import { reworded } from '../../forms/faults';
  import { textCaution } from '../../forms/cautions';
  import { getDesk } from '../../state/desk.svelte';
  import Button from '../../ui/Button.svelte';
  import Warning from '../../ui/Warning.svelte';
  import { itemDraft } from './item-draft';

  const {
    graphic,
    item,
    removed,
    onclose,
  }: { graphic: string; item: Item; removed: boolean; onclose: () => void } = $props();
  const desk = getDesk();
  const draft = itemDraft(
    desk,
    () => graphic,
    () => item,
  );
  let fault = $state<string>();
  const warning = $derived(fault ?? textCaution(draft.value, desk)?.detail);

  async function save(event: SubmitEvent) {
    event.preventDefault();
    if (draft.conflict && !removed) return;
    const { id, em: _, aspect: __, ...rest } = item;
    const problem = await draft.send((text) =>
      desk.send(
        removed
          ? { type: 'item.add', graphic, ...rest, id, text }
          : { type: 'item.update', graphic, item: id, text },
      ),
    );
    fault = problem && reworded(problem.detail, 'The text');
    if (!problem && !draft.dirty) onclose();
  }

  function cancel() {
    draft.discard();
    onclose();
  }
</script>

<form onsubmit={save} onkeydowncapture={({ key }) => key === 'Escape' && cancel()}>
  <div class="line">
    <input
      aria-label="Item text"
      aria-invalid={!!fault}
      dir={directionOf(draft.value)}
      autocomplete="off"
      bind:value={draft.value}
      {@attach (input) => input.focus()}
    />
    <Button
      type="submit"
      tone="primary"
      icon={Check}
      label={removed ? 'Add it back' : 'Save'}
      disabled={draft.conflict && !removed}
    />
    <Button icon={X} label="Cancel" onclick={cancel} />
  </div>
  {#if removed}
    <Warning>This item was removed while you were editing it. Enter adds it back.</Warning>
  {:else}
    <Conflict {draft} theirs={item.text} />
  {/if}
  {#if warning}<Warning>{warning}</Warning>{/if}
</form>

<style>
  form {
    position: absolute;
    inset: 0 0 auto;
    z-index: 1;
    display: grid;
    gap: 4px;
    padding: 4px 6px;
    background: var(--raised);
  }
</style>
