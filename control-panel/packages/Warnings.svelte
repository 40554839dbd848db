<script lang="ts">
  import { counted } from '../state/words';

  const { warnings }: { warnings: readonly string[] } = $props();
</script>

{#if warnings.length > 0}
  <ul role="list" aria-label={counted(warnings.length, 'warning')}>
    {#each warnings as warning, index (index)}<li>{warning}</li>{/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 4px;
    padding: 6px 10px;
    border-radius: 6px;
    background: var(--warn-wash);
    color: var(--warn);
    font-size: 13px;
    overflow-wrap: anywhere;
  }
</style>
