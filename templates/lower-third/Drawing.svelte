<script lang="ts">
  import Picture from '../../overlay/Picture.svelte';
  import Line from '../../overlay/text/Line.svelte';
  import { liveDirection } from '../../overlay/text/live-text.svelte';
  import type { DrawingProps } from '../registry';

  const { content, box }: DrawingProps<'lower-third'> = $props();
  const { title, subtitle, tag, image } = $derived(content);
  const direction = liveDirection(() => title || subtitle);
</script>

<div
  class="sl-lower-third"
  style:font-size="{Math.min(box.height / 3.12, box.width / 12)}px"
  dir={direction.current}
>
  {#if tag}<div class="row sl-heading" data-plate><div class="tag"><Line text={tag} /></div></div>{/if}
  {#if title || subtitle || image}
    <div class="sl-names">
      {#if image}<Picture asset={image} class="sl-portrait" />{/if}
      <div class="lines">
        {#if title}<div class="row sl-title" data-plate>
            <div class="title"><Line text={title} /></div>
          </div>{/if}
        {#if subtitle}
          <div class="row sl-subtitle" data-plate>
            <div class="subtitle"><Line text={subtitle} /></div>
          </div>
        {/if}
      </div>
    </div>
  {/if}
</div>

<style>
  @layer base {
    .sl-lower-third {
      position: absolute;
      inset: 0;
      display: flex;
      flex-direction: column;
      align-items: flex-start;
      justify-content: flex-end;
    }

    .sl-names {
      display: flex;
      max-width: 100%;
      overflow: hidden;
    }

    .sl-names :global(.sl-portrait) {
      flex: none;
      width: 2.4em;
      height: 2.4em;
      object-fit: cover;
    }

    .lines {
      min-width: 0;
      display: flex;
      flex-direction: column;
    }

    .row {
      display: flex;
      align-items: center;
      max-width: 100%;
      padding: 0 0.56em;
    }

    .row > div {
      min-width: 0;
    }

    .sl-heading {
      flex: none;
      height: 0.72em;
    }

    .sl-title {
      flex: auto;
      height: 1.48em;
    }

    .sl-subtitle {
      flex: auto;
      height: 0.92em;
    }

    .tag {
      font-size: calc(0.43em * var(--scale));
    }

    .title {
      font-size: calc(1em * var(--scale));
      font-weight: 700;
    }

    .subtitle {
      font-size: calc(0.56em * var(--scale));
    }
  }
</style>
