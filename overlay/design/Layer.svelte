<!-- One layer: its box at rest, and inside that its plate and what it holds. -->
<script lang="ts">
  import { cssText } from '../../core/design/css';
  import { amongOf, paddingCss, placeCss, sizesOf, stackCss } from '../../core/design/layout';
  import {
    borderCss,
    darkened,
    hasPlate,
    inkOver,
    leanOf,
    overhangOf,
    plateCss,
    shadowOf,
    shapeCss,
    slantOf,
  } from '../../core/design/paint';
  import LottieLayer from '../lottie/LottieLayer.svelte';
  import Picture from '../Picture.svelte';
  import { turn } from '../page-turn';
  import Bar from './Bar.svelte';
  import Qr from './Qr.svelte';
  import Repeat from './Repeat.svelte';
  import Roll from './Roll.svelte';
  import { getDesign, type LayerProps } from './context';
  import { darkening } from './darkening.svelte';
  import { afterFitting } from './fit-text';
  import Moving from './motion/Moving.svelte';
  import Video from './video/Video.svelte';
  import Words from './Words.svelte';

  const { drawn, among, delay = 0, columns, turning }: LayerProps = $props();
  const design = getDesign();
  const { Layer } = design;
  const { layer, values } = $derived(drawn);
  const isDark = darkening(() => drawn);
  const painted = $derived(isDark() ? darkened(layer) : layer);

  const slant = $derived(slantOf(layer, design));
  let measured = $state(0);
  const lean = $derived(leanOf(slant, typeof drawn.height === 'number' ? drawn.height : measured));

  function measure(element: HTMLElement) {
    if (slant === 0 || typeof drawn.height === 'number') return undefined;
    measured = element.offsetHeight;
    const observer = new ResizeObserver(() => (measured = element.offsetHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }

  /** For a picture that fills a height. No grid makes its column wider for that, so it is measured. */
  let ownWidth = $state<number>();

  function follow(element: HTMLElement) {
    if (drawn.aspect === undefined || drawn.width !== 'fit') return void (ownWidth = undefined);
    void design.layout;
    afterFitting(() => {
      const { width } = sizesOf({ ...layer, height: element.offsetHeight }, drawn.aspect);
      ownWidth = Number(width);
    });
  }

  const covers = $derived('fit' in layer && layer.fit === 'cover');
  const clips = $derived(
    covers ||
      layer.type === 'roll' ||
      (layer.type === 'group' && layer.clip) ||
      (['picture', 'video', 'lottie', 'qr'].includes(layer.type) && !slant && !!layer.radius),
  );
  const shadow = $derived(!hasPlate(layer) && layer.type !== 'text' && shadowOf(layer, values));
  const inside = $derived(
    cssText({
      ...paddingCss(layer),
      ...(layer.type === 'group' && stackCss(layer, drawn.layers, columns)),
      transform: clips && slant !== 0 && `skewX(${slant}deg)`,
    }),
  );
</script>

{#snippet content()}
  <div
    class={['sl-through', layer.type === 'group' && 'sl-stack']}
    style={inside}
    {@attach turning && turn(turning, 'content')}
  >
    {#if layer.type === 'text'}
      <Words {layer} {drawn} />
    {:else if layer.type === 'picture' && drawn.asset}
      <div class="sl-through picture" style:margin-inline={covers ? `${-lean}px` : undefined}>
        <Picture asset={drawn.asset} style="object-fit: {layer.fit ?? 'contain'}" />
      </div>
    {:else if layer.type === 'video'}
      <div class="sl-through" style:margin-inline={covers ? `${-lean}px` : undefined}><Video {layer} /></div>
    {:else if layer.type === 'lottie'}
      <div class="sl-through" style:margin-inline={covers ? `${-lean}px` : undefined}>
        <LottieLayer {layer} {drawn} />
      </div>
    {:else if layer.type === 'bar'}
      <Bar {layer} {drawn} />
    {:else if layer.type === 'qr'}
      <Qr {layer} {drawn} />
    {:else if layer.type === 'repeat'}
      <Repeat {layer} {drawn} />
    {:else if layer.type === 'roll'}
      <Roll {layer} {drawn} />
    {:else if layer.type === 'group'}
      {@const among = amongOf(layer)}
      {#each drawn.layers as inner (inner.key)}<Layer drawn={inner} {among} {delay} />{/each}
      {#each columns ?? [] as { width, sizing }, index (index)}
        {#if sizing === 'fill'}<div style="grid-area: 1/{index + 1}; width: {width}px"></div>{/if}
      {/each}
    {/if}
  </div>
{/snippet}

<div
  data-layer={layer.id}
  style={cssText(placeCss(drawn, among, design.mirrored))}
  {@attach measure}
  {@attach follow}
>
  <Moving {layer} {delay} overhang={overhangOf(layer, lean)}>
    <div
      class="sl-through"
      style={cssText({
        'max-width': layer.maxWidth !== undefined && Math.max(layer.maxWidth, layer.minWidth ?? 0),
        width: ownWidth,
        color: inkOver(painted, values),
        filter: shadow && `drop-shadow(${shadow})`,
      })}
      {@attach turning && turn(turning, 'plate')}
    >
      {#if hasPlate(painted)}<div class="plate" style={cssText(plateCss(painted, values, design))}></div>{/if}
      {#if clips}
        <div class="sl-through clip" style={cssText(shapeCss(layer, design))}>{@render content()}</div>
      {:else}
        {@render content()}
      {/if}
      {#if layer.border}<div class="plate" style={cssText(borderCss(layer, values, design))}></div>{/if}
    </div>
  </Moving>
</div>

<style>
  @layer base {
    .plate,
    .picture > :global(img) {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
    }

    .clip {
      overflow: hidden;
    }
  }
</style>
