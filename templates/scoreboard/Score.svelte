<!-- A number that rolls up as it rises and down as it falls, while all around it stands still. -->
<script lang="ts">
  import Digits from '../../overlay/text/Digits.svelte';
  import Fit from '../../overlay/text/Fit.svelte';
  import { joined, liveTexts } from '../../overlay/text/live-text.svelte';
  import Switcher from '../../overlay/transitions/Switcher.svelte';
  import { seconds } from '../../schemas/plain/duration';

  const { score, side }: { score: string | number; side: 'home' | 'away' } = $props();
  const live = liveTexts(() => [String(score)]);
  const text = $derived(joined(live.current[0]));
  const ticks = $derived(live.current[0]?.some((piece) => piece.ticks));

  let previous = -Infinity;
  const direction = $derived.by(() => {
    const falling = Number(text) < previous;
    previous = Number(text);
    return falling ? 'down' : 'up';
  });
</script>

<div class="sl-score" data-plate data-side={side}>
  <Switcher
    value={text}
    identity={ticks || text}
    transition={{ name: 'slide', duration: seconds(0.35), direction, easing: 'ease-out' }}
  >
    {#snippet children(shown)}
      <div class="number"><Fit><Digits text={shown} /></Fit></div>
    {/snippet}
  </Switcher>
</div>

<style>
  @layer base {
    .sl-score {
      position: relative;
      flex: none;
      width: 2.1em;
    }

    .number {
      position: absolute;
      inset: 0 0.12em;
      display: flex;
      align-items: center;
      justify-content: center;
      font-size: calc(1.15em * var(--scale));
    }
  }
</style>
