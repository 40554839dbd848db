<script lang="ts">
  import { getDesk } from '../state/desk.svelte';
  import Pane from '../ui/Pane.svelte';
  import Warning from '../ui/Warning.svelte';
  import Address from './Address.svelte';
  import Arrival from './Arrival.svelte';
  import type { OverlayLink } from './overlay-link';

  const { link }: { link: OverlayLink } = $props();
  const desk = getDesk();
  const { width, height } = $derived(desk.show.settings.canvas);
</script>

<Pane title="By hand, in any mixer">
  <p>Add a browser source, and paste this as its URL:</p>
  <Address name="overlay" address={link.address(`/overlay/${desk.id}`)} />
  {#if link.fault}<Warning>{link.fault}</Warning>{/if}
  <p>Set its width to <strong>{width}</strong> and its height to <strong>{height}</strong>.</p>
  <Arrival />
</Pane>
