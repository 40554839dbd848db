<script lang="ts">
  import { directionOf } from '../../core/text/direction';
  import Digits from './Digits.svelte';
  import { joined, liveTexts } from './live-text.svelte';

  const { text }: { text: string } = $props();
  const source = $derived(text);
  const live = liveTexts(() => [source]);
  const pieces = $derived(live.current[0] ?? []);
</script>

<span dir={directionOf(joined(pieces))}>
  {#each pieces as piece, index (index)}
    {#if piece.ticks}<Digits text={piece.text} />{:else}{piece.text}{/if}
  {/each}
</span>
