<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, children }: { title: string; children: Snippet } = $props();
</script>

<div class="empty">
  <strong>{title}</strong>
  <p>{@render children()}</p>
</div>

<style>
  .empty {
    max-width: 380px;
    margin: auto;
    padding: 24px 16px;
    text-align: center;
  }

  p {
    margin-top: 4px;
    color: var(--ink-soft);
  }
</style>
