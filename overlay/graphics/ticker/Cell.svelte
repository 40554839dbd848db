<script lang="ts">
  import { contentWidth, tagOf } from '../../../core/graphics/ticker/layout';
  import type { Cell, Ticker } from '../../../schemas/graphics/ticker/state';
  import { hasPlaceholder } from '../../../schemas/plain/placeholders';
  import Picture from '../../Picture.svelte';
  import Fit from '../../text/Fit.svelte';
  import { isPlain } from '../../text/ink';
  import Item from './Item.svelte';

  const { cell, ticker, base }: { cell: Cell; ticker: Ticker; base: number } = $props();
  const item = $derived(cell.item);
  const metrics = $derived(ticker.metrics);
  const settings = $derived(ticker.settings);
  const words = $derived(tagOf(item, metrics.breakingTag) + item.text);
  const overhangs = $derived(!isPlain(words) || hasPlaceholder(words) || item.showAge);
</script>

<div
  class="sl-cell"
  class:overhangs
  data-item={item.id}
  style:left="{cell.left - base}px"
  style:width="{cell.width}px"
>
  <div class="content" style:width="{contentWidth(item, metrics)}px">
    <Fit condenseOnly><Item {item} {metrics} ageFormat={settings.ageFormat} /></Fit>
  </div>
  <!-- Drawn by CSS, so that a cell's text is its item's alone. -->
  <div class="sl-separator" data-text={settings.separatorImage ? undefined : settings.separator}>
    {#if settings.separatorImage}<Picture asset={settings.separatorImage} />{/if}
  </div>
</div>

<style>
  @layer base {
    .sl-cell {
      position: absolute;
      top: 0;
      bottom: 0;
      display: flex;
      contain: strict;
    }

    /* A mark may reach out of the cell. */
    .overhangs {
      contain: size layout style;
    }

    .content {
      flex: none;
      display: flex;
      align-items: var(--align);
    }

    .sl-separator {
      flex: 1;
      min-width: 0;
      display: flex;
      align-items: center;
      justify-content: center;
      align-self: var(--align);
      height: 1.25em;
      overflow-x: clip;
      white-space: pre;
    }

    .sl-separator::before {
      content: attr(data-text);
    }

    .sl-separator :global(img) {
      height: 1em;
      max-width: 70%;
      object-fit: contain;
    }
  }
</style>
