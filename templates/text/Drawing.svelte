<script lang="ts">
  import { directionOf } from '../../core/text/direction';
  import { getStage } from '../../overlay/context';
  import { held } from '../../overlay/frozen';
  import { fitParagraph } from '../../overlay/text/fit-paragraph';
  import Line from '../../overlay/text/Line.svelte';
  import { joined, liveTexts } from '../../overlay/text/live-text.svelte';
  import Text from '../../overlay/text/Text.svelte';
  import type { DrawingProps } from '../registry';

  const { content, box }: DrawingProps<'text'> = $props();
  const stage = getStage();
  const size = $derived(Math.min(box.height / 2.9, box.width / 11));
  const live = liveTexts(() => [content.text]);

  // Digits are all of one width, so a ticking timer does not call for a new fit.
  const shape = $derived(joined(live.current[0]).replace(/\d/g, '0'));
  const look = $derived.by(
    held(() => JSON.stringify([stage.show.settings.theme, stage.show.settings.css, box])),
  );

  function fit(paragraph: HTMLElement) {
    void look;
    fitParagraph(paragraph, shape);
  }
</script>

{#if shape || content.heading}
  <div class="sl-card" style:font-size="{size}px" dir={directionOf(shape)}>
    {#if content.heading}
      <div class="sl-heading" data-plate><div class="heading"><Line text={content.heading} /></div></div>
    {/if}
    <div class="sl-body">
      <div class="room"><div class="paragraph" {@attach fit}><Text text={content.text} /></div></div>
    </div>
  </div>
{/if}

<style>
  @layer base {
    .sl-card {
      position: absolute;
      inset: 0;
      display: flex;
      flex-direction: column;
      overflow: hidden;
    }

    .sl-heading {
      flex: none;
      align-self: flex-start;
      display: flex;
      align-items: center;
      max-width: 100%;
      height: 0.68em;
      padding: 0 0.52em;
    }

    .heading {
      min-width: 0;
      font-size: calc(0.4em * var(--scale));
    }

    .sl-body {
      flex: 1;
      min-height: 0;
      padding: 0.2em 0.52em;
    }

    .room {
      height: 100%;
      display: flex;
      align-items: center;
      font-size: calc(0.9em * var(--scale));
    }

    .paragraph {
      width: 100%;
      line-height: 1.2;
      white-space: pre-line;
      overflow-wrap: anywhere;
    }
  }
</style>
