<!-- The page that OBS or a mixer opens. A stage page draws `children` in place of the show. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { inLayout, layoutOf } from '../core/layouts/view';
  import { backgroundColour } from '../core/look/tokens';
  import type { Layout } from '../schemas/state';
  import type { Address } from './address';
  import { designs } from './designs.svelte';
  import { withFileUrls } from './file-urls';
  import type { Delayed } from './link/delay.svelte';
  import type { Link } from './link/link.svelte';
  import { reportOutput } from './link/report.svelte';
  import Stage from './Stage.svelte';

  interface Props {
    address: Address;
    link: Link;
    delayed?: Delayed;
    children?: Snippet;
  }

  const { address, link, delayed, children }: Props = $props();
  let width = $state(0);
  let height = $state(0);

  let layout: Layout | undefined;
  const show = $derived.by(() => {
    const whole = (delayed ?? link).show;
    if (!whole || !address.layout) return whole;
    // When a layout is removed its graphics leave from where they stand. One that never was draws nothing.
    layout =
      layoutOf(whole, address.layout) ??
      (layout && { ...layout, graphics: layout.graphics.map((place) => ({ ...place, hidden: true })) });
    return layout ? inLayout(whole, layout) : { ...whole, graphics: [] };
  });
  const background = $derived(
    address.background ?? (children ? 'black' : backgroundColour(show?.settings.background ?? '')),
  );

  reportOutput(
    () => link,
    () => ({ awaitsPast: delayed?.awaitsPast, address, width, height }),
  );

  $effect(() => {
    if (show && !children) designs.current?.keepVideosReady(show, address.only);
  });

  const customCss = document.head.appendChild(document.createElement('style'));
  const css = $derived(show ? withFileUrls(show.settings.css, show) : '');
  $effect.pre(() => void (customCss.textContent = css));
</script>

<svelte:window bind:innerWidth={width} bind:innerHeight={height} />

<div class="output" style:background>
  {#if children}{@render children()}{:else if show}<Stage
      {show}
      clock={link.clock}
      only={address.only}
      except={address.except}
      sound={address.sound}
      purpose="output"
    />{/if}
</div>

<style>
  .output {
    position: fixed;
    inset: 0;
  }
</style>
