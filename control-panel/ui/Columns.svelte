<!-- A view of two columns, which stack on a narrow screen. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { main, aside }: { main: Snippet; aside: Snippet } = $props();
</script>

<div class="columns">
  <div class="stack">{@render main()}</div>
  <div class="stack">{@render aside()}</div>
</div>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(340px, 31%);
    align-items: start;
    gap: var(--gap);
  }

  @media (max-width: 899px) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
