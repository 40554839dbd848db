<!-- Ticks once an overlay has connected. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import { getDesk } from '../state/desk.svelte';

  const desk = getDesk();
  const output = $derived(desk.overlays[0]);
</script>

<p class="line" class:done={output} role="status">
  {#if output}
    <CircleCheck size={18} /> Connected: {output.host}
  {:else}
    <CircleDashed size={18} /> No overlay is open yet
  {/if}
</p>

<style>
  p {
    color: var(--ink-soft);
  }

  .done {
    color: var(--next);
  }
</style>
