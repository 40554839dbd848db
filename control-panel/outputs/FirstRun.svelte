<!-- The shortest way into OBS, on the desk of a show that has had no output yet. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import AddToObs from '../obs/AddToObs.svelte';
  import Connect from '../obs/Connect.svelte';
  import DragLink from '../obs/DragLink.svelte';
  import { getDesk } from '../state/desk.svelte';
  import { stored } from '../state/stored';
  import Button from '../ui/Button.svelte';
  import Pane from '../ui/Pane.svelte';
  import Warning from '../ui/Warning.svelte';
  import Arrival from './Arrival.svelte';
  import { OverlayLink } from './overlay-link';

  const desk = getDesk();
  /** Undefined for those who may not work it. */
  const obs = $derived(desk.is('admin') ? desk.obs : undefined);

  // Once an output has connected, the card stays with its tick for this visit, and is hidden on later ones.
  const key = `set up ${desk.id}`;
  let dismissed = $state(stored.get(key) === true);
  $effect(() => void ((desk.overlays.length > 0 || dismissed) && stored.set(key, true)));
  const link = new OverlayLink(desk, () => !dismissed);
</script>

{#if !dismissed}
  <Pane title="Add it to OBS">
    {#snippet tools()}
      <Button icon={X} tone="quiet" label="Hide this card" onclick={() => (dismissed = true)} />
    {/snippet}
    {#if obs?.state === 'connected'}
      <AddToObs {obs} variant={{}} />
    {:else}
      {#if obs?.fault}<Warning>{obs.fault.detail}</Warning>{/if}
      {#if obs}<Connect {obs} brief />{/if}
      <!-- An explanation takes the room of what can be spared, so that the rundown keeps its own. -->
      {#if !obs?.fault}<DragLink {link} variant={{}} />{/if}
      {#if link.fault}<Warning>{link.fault}</Warning>{/if}
    {/if}
    <p class="soft"><a href="#outputs">The address, and other ways</a></p>
    {#if !obs?.fault}<Arrival />{/if}
  </Pane>
{/if}
