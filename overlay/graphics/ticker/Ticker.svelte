<script lang="ts">
  import { proportions } from '../../../core/graphics/ticker/layout';
  import { isFamily } from '../../../core/look/families';
  import type { Ticker } from '../../../schemas/graphics/ticker/state';
  import { seconds } from '../../../schemas/plain/duration';
  import Fit from '../../text/Fit.svelte';
  import Line from '../../text/Line.svelte';
  import Switcher from '../../transitions/Switcher.svelte';
  import Clock from './Clock.svelte';
  import Crawl from './Crawl.svelte';
  import Flip from './Flip.svelte';

  const { graphic: ticker }: { graphic: Ticker } = $props();
  const settings = $derived(ticker.settings);
  const metrics = $derived(ticker.window?.band ?? ticker.metrics);
  const usualFade = $derived(settings.fade ?? ticker.metrics.fontSize * 0.75);
  const fade = $derived(settings.mode === 'flip' ? 0 : usualFade * (ticker.window?.scale ?? 1));

  // The server measures a family at one optical size, whatever the size of the text.
  const opticalSizing = $derived(isFamily(metrics.typeface) ? 'none' : undefined);

  /** For what is replaced whole: a stopped run of the tape, or the label as it changes ends. */
  const dissolve = { name: 'fade', duration: seconds(0.25) } as const;
  const alignments = { top: 'flex-start', center: 'center', bottom: 'flex-end' };
</script>

<div
  class="sl-ticker"
  data-plate
  data-direction={settings.direction}
  style:font-size="{metrics.fontSize}px"
  style:font-optical-sizing={opticalSizing}
  style:--align={alignments[settings.align]}
  style:--inset={settings.align === 'center' ? '0px' : `${metrics.height * 0.08}px`}
  style:--space="{proportions.space}em"
  style:--padding="{proportions.padding}em"
  style:--tag-padding="{proportions.tagPadding}em"
  style:--tag-size="{proportions.tagSize}em"
  style:--age-size="{proportions.ageSize}em"
  style:--label-size="{proportions.labelSize}em"
>
  <div
    class="sl-lane"
    class:faded={fade > 0}
    style:left="{metrics.laneLeft}px"
    style:width="{metrics.laneRight - metrics.laneLeft}px"
    style:--fade="min({fade}px, 50%)"
  >
    <Switcher
      value={ticker.tape && ticker}
      identity={[ticker.tape?.startedAt, settings.mode]}
      transition={dissolve}
    >
      {#snippet children(run)}
        {#if run.settings.mode === 'flip'}
          <Flip ticker={run} />
        {:else if run.tape}
          <Crawl ticker={run} tape={run.tape} />
        {/if}
      {/snippet}
    </Switcher>
  </div>

  <Switcher value={settings.direction} identity={settings.direction} transition={dissolve}>
    {#snippet children(direction)}
      {#if metrics.labelWidth > 0}
        <div
          class="plate sl-label"
          data-plate
          data-end={direction === 'west' ? 'left' : 'right'}
          style:width="{metrics.labelWidth}px"
        >
          <div class="words"><Line text={settings.label} /></div>
        </div>
      {/if}
      {#if metrics.clockWidth > 0}
        <div
          class="plate sl-clock"
          data-plate
          data-end={direction === 'west' ? 'right' : 'left'}
          style:width="{metrics.clockWidth}px"
        >
          <div class="words">
            <Fit>
              <Clock
                timeZone={settings.timeZone}
                hour12={settings.clock === '12h'}
                periods={metrics.periods}
              />
            </Fit>
          </div>
        </div>
      {/if}
    {/snippet}
  </Switcher>
</div>

<style>
  @layer base {
    .sl-ticker {
      position: absolute;
      inset: 0;
      overflow: hidden;
      line-height: 1.25;
    }

    .sl-lane {
      position: absolute;
      top: 0;
      bottom: 0;
    }

    .faded {
      mask-image: linear-gradient(
        90deg,
        transparent,
        #000 var(--fade),
        #000 calc(100% - var(--fade)),
        transparent
      );
    }

    .plate {
      position: absolute;
      top: 0;
      bottom: 0;
      box-sizing: border-box;
      padding: 0 0.4em;
      display: flex;
      align-items: center;
      justify-content: center;
    }

    [data-end='left'] {
      left: 0;
    }

    [data-end='right'] {
      right: 0;
    }

    .words {
      min-width: 0;
      font-size: var(--label-size);
      font-weight: 700;
      text-transform: uppercase;
    }
  }
</style>
