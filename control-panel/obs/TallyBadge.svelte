<script lang="ts">
  import type { Tally } from '../../schemas/obs';
  import Badge from '../ui/Badge.svelte';

  const { tally }: { tally: Tally } = $props();
</script>

{#if tally === 'program'}
  <Badge tone="air">Live in OBS</Badge>
{:else if tally === 'preview'}
  <Badge tone="next">In OBS’s preview</Badge>
{:else}
  <Badge>Not in the program</Badge>
{/if}
