<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import X from '@lucide/svelte/icons/x';
  import { getDesk } from '../state/desk.svelte';
  import { stored } from '../state/stored';
  import Button from '../ui/Button.svelte';
  import Pane from '../ui/Pane.svelte';
  import Warning from '../ui/Warning.svelte';
  import Address from './Address.svelte';
  import { OverlayLink } from './overlay-link';

  const { dismissable = false }: { dismissable?: boolean } = $props();
  const desk = getDesk();
  const { width, height } = $derived(desk.show.settings.canvas);
  const output = $derived(desk.overlays[0]);

  // Once an output has connected, the card stays with its tick for this visit, and is hidden on later ones.
  const key = `set up ${desk.id}`;
  let dismissed = $state(stored.get(key) === true);
  $effect(() => void ((output || dismissed) && stored.set(key, true)));
  const shown = $derived(!dismissable || !dismissed);
  const link = new OverlayLink(desk, () => shown);
</script>

{#if shown}
  <Pane title="Add it to OBS">
    {#snippet tools()}
      {#if dismissable}
        <Button icon={X} tone="quiet" label="Hide this card" onclick={() => (dismissed = true)} />
      {/if}
    {/snippet}
    <p>Under Sources, choose <strong>+</strong>, then <strong>Browser</strong>, and paste this as its URL:</p>
    <Address name="overlay" address={link.address(`/overlay/${desk.id}`)} />
    {#if link.fault}<Warning>{link.fault}</Warning>{/if}
    <p>Set its width to <strong>{width}</strong> and its height to <strong>{height}</strong>.</p>
    <p class="line state" class:done={output} role="status">
      {#if output}
        <CircleCheck size={18} /> Connected: {output.host}
      {:else}
        <CircleDashed size={18} /> Waiting for it to connect
      {/if}
    </p>
  </Pane>
{/if}

<style>
  .state {
    color: var(--ink-soft);
  }

  .done {
    color: var(--next);
  }
</style>
