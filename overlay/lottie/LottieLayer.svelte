<!-- A design's layer that plays a Lottie file. -->
<script lang="ts">
  import type { Drawn } from '../../core/design/scene';
  import { marksOfLayer } from '../../core/lottie/uses';
  import type { LottieLayer } from '../../schemas/plain/design';
  import { getStage } from '../context';
  import { getDesign } from '../design/context';
  import { held } from '../frozen';
  import Lottie from './Lottie.svelte';

  const { layer, drawn }: { layer: LottieLayer; drawn: Drawn } = $props();
  const stage = getStage();
  const design = getDesign();
  const facts = $derived.by(held(() => stage.show.assets.find(({ id }) => id === layer.lottie)?.lottie));
</script>

{#if facts}
  <Lottie
    asset={layer.lottie}
    timing={{ frameRate: facts.frameRate, marks: marksOfLayer(layer, facts), fades: !layer.in && !layer.out }}
    texts={drawn.texts ?? {}}
    since={design.since}
    restarts={layer.loop === false && !layer.marks}
    fit={layer.fit}
  />
{/if}
