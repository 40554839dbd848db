<script lang="ts">
  import { viewFlip } from '../../../core/graphics/ticker/view';
  import type { Ticker } from '../../../schemas/graphics/ticker/state';
  import { getStage } from '../../context';
  import { fileUrl } from '../../file-urls';
  import Fit from '../../text/Fit.svelte';
  import { timed } from '../../timed.svelte';
  import Switcher from '../../transitions/Switcher.svelte';
  import Item from './Item.svelte';

  const { ticker }: { ticker: Ticker } = $props();
  const stage = getStage();
  const view = timed(stage.clock, (now) => {
    const flip = viewFlip(ticker, now);
    return [flip, flip.until];
  });
  const item = $derived(view.current.item);
  const image = $derived(fileUrl(stage.show, item?.image));
</script>

<Switcher
  value={item}
  identity={item && [item.id, item.text, item.tag, item.image, item.breaking]}
  at={view.current.since}
  transition={ticker.settings.transition}
  images={image ? [image] : []}
  joinable
  freeze
>
  {#snippet children(shown)}
    <div class="sl-flip" class:east={ticker.settings.direction === 'east'} data-item={shown.id}>
      <Fit>
        <Item
          item={shown}
          wholeText={shown.wholeText}
          metrics={ticker.window?.band ?? ticker.metrics}
          ageFormat={ticker.settings.ageFormat}
        />
      </Fit>
    </div>
  {/snippet}
</Switcher>

<style>
  @layer base {
    .sl-flip {
      position: absolute;
      inset: var(--inset) var(--padding);
      display: flex;
      align-items: var(--align);
    }

    .east {
      justify-content: flex-end;
    }
  }
</style>
