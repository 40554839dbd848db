<script lang="ts">
  import type { Snippet } from 'svelte';

  const { tone = 'plain', children }: { tone?: 'plain' | 'air' | 'next' | 'warn'; children: Snippet } =
    $props();
</script>

<span class={['badge', tone]}>{@render children()}</span>

<style>
  .badge {
    flex: none;
    padding: 2px 6px;
    border-radius: 4px;
    background: var(--hover);
    font-size: 11px;
    font-weight: 700;
    white-space: nowrap;
  }

  .air {
    background: var(--air);
    color: #fff;
  }

  .next {
    background: var(--next);
    color: var(--on-bright);
  }

  .warn {
    background: var(--warn);
    color: var(--on-bright);
  }
</style>
