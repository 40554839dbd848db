<!-- A bar or ring that empties in a countdown and fills in a count-up, by one animation over the timer's length. -->
<script lang="ts">
  import { countsDown, laps, lengthOf } from '../../../core/graphics/timer/view';
  import type { Timer } from '../../../schemas/graphics/timer/state';
  import { getStage } from '../../context';

  const { timer }: { timer: Timer } = $props();
  const { clock } = getStage();

  /** Finer than a pixel, and lets a long countdown leave most frames undrawn. */
  const STEPS = 2_000;

  const follow = (frame: (share: number) => Keyframe) => (element: Element) => {
    void clock.epoch;
    const { status, since, elapsedMs } = timer.run;
    const length = lengthOf(timer) ?? 0;
    const running = status === 'running';
    const animation = element.animate((countsDown(timer) ? [1, 0] : [0, 1]).map(frame), {
      duration: Math.max(1, length),
      iterations: running && laps(timer) ? Infinity : 1,
      easing: `steps(${STEPS})`,
      fill: 'both',
    });
    if (running) {
      animation.startTime = clock.local(since - elapsedMs);
    } else {
      animation.pause();
      animation.currentTime = length > 0 ? elapsedMs : 1;
    }
    return () => animation.cancel();
  };
</script>

{#if timer.settings.progress === 'ring'}
  <svg class="sl-ring" viewBox="0 0 40 40">
    <circle class="track" cx="20" cy="20" r="16" />
    <circle
      class="sl-progress"
      cx="20"
      cy="20"
      r="16"
      pathLength="1"
      {@attach follow((share) => ({ strokeDashoffset: 1 - share }))}
    />
  </svg>
{:else}
  <div class="sl-bar">
    <div class="track"></div>
    <div class="sl-progress" {@attach follow((share) => ({ transform: `scaleX(${share})` }))}></div>
  </div>
{/if}

<style>
  @layer base {
    .sl-ring {
      flex: none;
      width: 0.86em;
      height: 0.86em;
      transform: rotate(-90deg);
      fill: none;
      stroke: currentColor;
      stroke-width: 7;
    }

    circle.sl-progress {
      stroke-dasharray: 1 2;
    }

    .sl-bar {
      position: relative;
      flex: none;
      height: 0.08em;
      margin: -0.06em 0.36em 0.16em;
      border-radius: var(--radius);
      overflow: hidden;
    }

    .sl-bar div {
      position: absolute;
      inset: 0;
      background: currentColor;
      transform-origin: left;
    }

    .track {
      opacity: 0.2;
    }
  }
</style>
