<script lang="ts">
  import type { Snippet } from 'svelte';

  const { id, actions, children }: { id?: string; actions?: Snippet; children: Snippet } = $props();
</script>

<div {id} class="warning cluster" role="alert">
  <p>{@render children()}</p>
  {@render actions?.()}
</div>

<style>
  .warning {
    padding: 6px 10px;
    border-radius: 6px;
    background: var(--warn-wash);
    color: var(--warn);
    font-size: 13px;
  }

  p {
    flex: 1 1 180px;
    overflow-wrap: anywhere;
  }

  p :global(a) {
    color: inherit;
  }
</style>
