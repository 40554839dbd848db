<script lang="ts">
  import { nextTick, viewTimer } from '../../../core/graphics/timer/view';
  import { inkOn } from '../../../core/look/contrast';
  import type { Timer } from '../../../schemas/graphics/timer/state';
  import { getStage } from '../../context';
  import Digits from '../../text/Digits.svelte';
  import Fit from '../../text/Fit.svelte';
  import Line from '../../text/Line.svelte';
  import Text from '../../text/Text.svelte';
  import { timed } from '../../timed.svelte';
  import Progress from './Progress.svelte';

  const props: { graphic: Timer } = $props();
  const timer = $derived(props.graphic);
  const live = timed(getStage().clock, (now) => [viewTimer(timer, now), nextTick(timer, now)]);
  const { status, text, phase, progress } = $derived(live.current);
  const { box, label, warningColour, dangerColour, endText, progress: gauge } = $derived(timer.settings);

  const colour = $derived(
    { normal: undefined, warning: warningColour, danger: dangerColour, overtime: dangerColour }[phase],
  );
  const size = $derived(Math.min(box.height * (label ? 0.52 : 0.62), box.width * 0.3));
</script>

<div
  class="sl-timer"
  data-status={status}
  data-phase={phase}
  style:font-size="{size}px"
  style:--phase={colour}
  style:--on-phase={colour && inkOn(colour)}
>
  {#if label}<div class="sl-timer-label" data-plate><div class="label"><Line text={label} /></div></div>{/if}
  <div class="sl-timer-face">
    <div class="reading" data-plate>
      {#if gauge === 'ring' && progress !== null}<Progress {timer} />{/if}
      <div class="value">
        <Fit>
          <span data-timer-text>
            {#if status === 'complete' && text === endText}<Text {text} />{:else}<Digits {text} />{/if}
          </span>
        </Fit>
      </div>
    </div>
    {#if gauge === 'bar' && progress !== null}<Progress {timer} />{/if}
  </div>
</div>

<style>
  @layer base {
    .sl-timer {
      position: absolute;
      inset: 0;
      display: flex;
      flex-direction: column;
      overflow: hidden;
      font-weight: 700;
    }

    .sl-timer-label {
      flex: none;
      display: flex;
      align-items: center;
      justify-content: center;
      height: 0.56em;
      padding: 0 0.3em;
    }

    .label {
      min-width: 0;
      font-size: calc(0.33em * var(--scale));
      letter-spacing: 0.06em;
      text-transform: uppercase;
    }

    .sl-timer-face {
      flex: 1;
      min-height: 0;
      display: flex;
      flex-direction: column;
      transition:
        background-color 0.25s,
        color 0.25s;
    }

    .reading {
      flex: 1;
      min-height: 0;
      display: flex;
      align-items: center;
      justify-content: center;
      gap: 0.24em;
      padding: 0 0.32em;
    }

    .value {
      min-width: 0;
      font-size: calc(1em * var(--scale));
      line-height: 1;
    }
  }
</style>
