<script lang="ts">
  import { getStage } from '../../overlay/context';
  import { held } from '../../overlay/frozen';
  import Picture from '../../overlay/Picture.svelte';
  import Line from '../../overlay/text/Line.svelte';
  import type { DrawingProps } from '../registry';

  const { content, box }: DrawingProps<'image'> = $props();
  const stage = getStage();
  const aspect = $derived.by(held(() => stage.show.assets.find(({ id }) => id === content.image)?.aspect));

  // The frame hugs a picture that is shown whole, so that corners and caption sit on the picture itself.
  const whole = $derived(content.fit === 'contain' ? aspect : undefined);
  const width = $derived(whole ? Math.min(box.width, box.height * whole) : box.width);
  const height = $derived(whole ? width / whole : box.height);
</script>

<div
  class="sl-image"
  style:width="{width}px"
  style:height="{height}px"
  style:font-size="{Math.min(height / 6, width / 12)}px"
>
  {#if content.image}<Picture asset={content.image} />{/if}
  {#if content.caption}
    <div class="sl-caption" data-plate>
      <div class="caption"><Line text={content.caption} /></div>
    </div>
  {/if}
</div>

<style>
  @layer base {
    .sl-image {
      position: absolute;
      inset: 0;
      margin: auto;
      overflow: hidden;
    }

    .sl-image :global(img) {
      display: block;
      width: 100%;
      height: 100%;
      object-fit: cover;
    }

    .sl-caption {
      position: absolute;
      left: 0;
      bottom: 0;
      display: flex;
      align-items: center;
      max-width: 100%;
      height: 0.95em;
      padding: 0 0.45em;
    }

    .caption {
      min-width: 0;
      font-size: calc(0.5em * var(--scale));
    }
  }
</style>
