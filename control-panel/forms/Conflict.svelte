<script lang="ts" generics="Value">
  import type { Draft } from '../state/draft.svelte';
  import Button from '../ui/Button.svelte';
  import Warning from '../ui/Warning.svelte';

  /** `theirs` is the value that someone else saved, in words, if it has any. */
  const { draft, theirs }: { draft: Draft<Value>; theirs?: string } = $props();
</script>

{#if draft.conflict}
  <div class="kept-in-view">
    <Warning>
      This was changed{theirs ? ` to “${theirs}”` : ''} while you were editing it.
      {#snippet actions()}
        <Button onclick={draft.keepMine}>Keep mine</Button>
        <Button onclick={draft.discard}>Use theirs</Button>
      {/snippet}
    </Warning>
  </div>
{/if}

<style>
  div {
    width: 100%;
  }
</style>
