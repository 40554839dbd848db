<!-- The page that OBS, a mixer or a stage monitor opens. -->
<script lang="ts">
  import { backgroundColour } from '../core/look/tokens';
  import type { Address } from './address';
  import { withFileUrls } from './file-urls';
  import { stageShow } from './graphics/timer/stage-timer';
  import type { Link } from './link/link.svelte';
  import { reportOutput } from './link/report.svelte';
  import Stage from './Stage.svelte';

  const { address, link }: { address: Address; link: Link } = $props();
  let width = $state(0);
  let height = $state(0);

  const onStage = $derived(address.stageTimer !== undefined);
  const show = $derived(
    link.show && address.stageTimer !== undefined
      ? stageShow(link.show, address.stageTimer, { width, height })
      : link.show,
  );
  const background = $derived(
    address.background ?? (onStage ? 'black' : backgroundColour(show?.settings.background ?? '')),
  );

  reportOutput(
    () => link,
    () => ({ address, width, height }),
  );

  const customCss = document.head.appendChild(document.createElement('style'));
  const css = $derived(show ? withFileUrls(show.settings.css, show) : '');
  $effect.pre(() => void (customCss.textContent = css));
</script>

<svelte:window bind:innerWidth={width} bind:innerHeight={height} />

<div class="output" class:sl-on-stage={onStage} style:background>
  {#if show}<Stage {show} clock={link.clock} only={address.only} sound={address.sound} />{/if}
</div>

<style>
  .output {
    position: fixed;
    inset: 0;
  }
</style>
