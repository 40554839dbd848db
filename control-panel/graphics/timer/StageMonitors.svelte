<script lang="ts">
  import { graphicName } from '../../../core/show/graphics';
  import Address from '../../outputs/Address.svelte';
  import type { OverlayLink } from '../../outputs/overlay-link';
  import { getDesk } from '../../state/desk.svelte';
  import Pane from '../../ui/Pane.svelte';

  const { link }: { link: OverlayLink } = $props();
  const desk = getDesk();
  const timers = $derived(desk.show.graphics.filter(({ kind }) => kind === 'timer'));
</script>

<Pane title="Stage monitors">
  {#each timers as timer (timer.id)}
    <p class="soft">{graphicName(timer)}, filling the screen, on air or not</p>
    <Address
      name="stage page for {graphicName(timer)}"
      address={link.address(`/stage/${desk.id}/${timer.id}`)}
    />
  {:else}
    <p class="soft">Add a timer on the desk, and its full-screen page for a speaker is listed here.</p>
  {/each}
</Pane>
