<!-- A graphic's box, which is in the page only while it is on air or leaving. -->
<script lang="ts">
  import { viewContent } from '../../core/graphics/content/view';
  import { inPicture, leavesAt } from '../../core/show/presence';
  import type { Graphic } from '../../schemas/state';
  import { getStage } from '../context';
  import { whenDecoded } from '../decoding';
  import { imageUrls } from '../file-urls';
  import { timed } from '../timed.svelte';
  import Switcher from '../transitions/Switcher.svelte';
  import Content from './Content.svelte';
  import Ticker from './ticker/Ticker.svelte';
  import Timer from './timer/Timer.svelte';

  const props: { graphic: Graphic } = $props();
  const graphic = $derived(props.graphic);
  const stage = getStage();

  const presence = timed(stage.clock, (now) => {
    const shown = inPicture(graphic, now);
    const leaves = graphic.onAir ? leavesAt(graphic) : null;
    // An emptied ticker returns when its tape is laid with a new item.
    const returned = graphic.kind === 'ticker' && graphic.onAir ? (graphic.tape?.laidAt ?? 0) : 0;
    const at = Math.max(graphic.airChangedAt, shown ? returned : (leaves ?? 0));
    return [{ shown, at }, shown ? leaves : null];
  });

  const { box, layer, airTransition } = $derived(graphic.settings);
  const images = $derived(
    graphic.kind === 'content' ? imageUrls(viewContent(graphic, stage.clock.now()).content, stage.show) : [],
  );
  // While off air too, so that a take never waits for a picture.
  $effect(() => void whenDecoded(images));
</script>

<Switcher
  value={presence.current.shown ? graphic : null}
  identity={true}
  at={presence.current.at}
  transition={airTransition}
  images={presence.current.shown ? images : []}
  appear
  data-graphic={graphic.id}
  data-kind={graphic.kind}
  style="left: {box.x}px; top: {box.y}px; width: {box.width}px; height: {box.height}px; z-index: {layer}"
>
  {#snippet children(shown)}
    {#if shown.kind === 'ticker'}
      <Ticker ticker={shown} />
    {:else if shown.kind === 'timer'}
      <Timer timer={shown} />
    {:else}
      <Content graphic={shown} />
    {/if}
  {/snippet}
</Switcher>
