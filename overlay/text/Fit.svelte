<!-- One line that is scaled down to the room it has. It is as wide as its content, up to that room. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { fitLine } from './fit-line';

  const { condenseOnly = false, children }: { condenseOnly?: boolean; children: Snippet } = $props();
</script>

<div class="sl-fit"><div class="line" {@attach fitLine(condenseOnly)}>{@render children()}</div></div>

<style>
  @layer base {
    .sl-fit {
      min-width: 0;
      max-width: 100%;
      direction: ltr;
    }

    .line {
      width: max-content;
      white-space: nowrap;
      transform-origin: left center;
    }
  }
</style>
