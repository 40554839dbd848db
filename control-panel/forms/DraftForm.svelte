<!-- A form whose fields go out together, on one button. -->
<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import type { Problem } from '../../schemas/events';
  import type { Fault } from '../../schemas/explain';
  import type { Draft } from '../state/draft.svelte';
  import Button from '../ui/Button.svelte';
  import Warning from '../ui/Warning.svelte';
  import Conflict from './Conflict.svelte';

  interface Props {
    draft: Draft<Value>;
    /** What is wrong with the draft as it stands; the fields show it. */
    fault?: Fault;
    button: string;
    /** Whether the draft can be sent unchanged. */
    always?: boolean;
    save: (value: Value) => Promise<Problem | undefined>;
    ondone?: () => void;
    children: Snippet;
  }

  const { draft, fault, button, always = false, save, ondone, children }: Props = $props();
  let refusal = $state<string>();
  let sending = false;
  const ready = $derived((draft.dirty || always) && !draft.conflict && !fault);

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    if (!ready || sending) return;
    const done = ondone;
    sending = true;
    refusal = (await draft.send(save))?.detail;
    sending = false;
    if (!refusal) done?.();
  }

  function discard() {
    refusal = undefined;
    draft.discard();
    ondone?.();
  }
</script>

<form class="stack" onsubmit={submit}>
  {@render children()}
  <Conflict {draft} />
  {#if refusal}<Warning>{refusal}</Warning>{/if}
  <div class="cluster">
    <Button type="submit" tone="primary" disabled={!ready}>{button}</Button>
    {#if draft.dirty || ondone}
      <Button tone="quiet" onclick={discard}>
        {ondone ? 'Cancel' : 'Discard'}
      </Button>
    {/if}
  </div>
</form>
