<!-- One strip that the compositor moves, holding only the cells near the screen. -->
<script lang="ts">
  import { reuse } from '../../../core/equal';
  import { geometryOf, offsetAt } from '../../../core/graphics/ticker/motion';
  import {
    nearbyCells,
    offsetOnTrack,
    TRACK_MS,
    trackOf,
    type Point,
  } from '../../../core/graphics/ticker/track';
  import type { Leg, Tape, Ticker } from '../../../schemas/graphics/ticker/state';
  import { getStage } from '../../context';
  import { timed } from '../../timed.svelte';
  import Cell from './Cell.svelte';

  /** The compositor works in 32-bit floats, so places are measured from a base that keeps them small. */
  const BASE_STEP = 32_768;

  const { ticker, tape }: { ticker: Ticker; tape: Tape } = $props();
  const { clock } = getStage();

  const view = timed(clock, (now) => {
    const { cells, until } = nearbyCells(ticker, tape, now);
    const base = Math.trunc(offsetAt(tape.legs, now) / BASE_STEP) * BASE_STEP;
    return [
      { cells: cells.filter(({ blank }) => !blank), base, shift: Math.floor(now / (TRACK_MS / 2)) },
      until,
    ];
  });
  const base = $derived(view.current.base);
  const shift = $derived(view.current.shift);
  // Another layout draws the tape at its own size.
  const scale = $derived(ticker.window?.scale ?? 1);
  let lastLegs: Leg[] | undefined;
  const legs = $derived.by(() => (lastLegs = reuse(lastLegs, tape.legs)));

  let running: { track: Point[]; startTime: number } | undefined;

  function move(strip: HTMLElement) {
    void shift;
    void clock.epoch;
    // From the time of the frame being drawn, which lies a little behind the script's.
    const startTime = Number(document.timeline.currentTime);
    const shown =
      running && clock.watched ? offsetOnTrack(running.track, startTime - running.startTime) : undefined;
    const track = trackOf(legs, clock.instant(startTime), shown);
    running = { track, startTime };

    const duration = track.at(-1)?.after ?? 0;
    const keyframes = track.map(({ after, offset }) => ({
      offset: after / duration,
      transform: `translateX(${(base - offset) * scale}px)${scale === 1 ? '' : ` scale(${scale})`}`,
    }));
    const animation = strip.animate(keyframes, { duration, fill: 'both' });
    animation.startTime = startTime;
    return () => animation.cancel();
  }
</script>

<div
  class="sl-strip"
  style:left="{-geometryOf(ticker).laneLeft * scale}px"
  style:font-size="{ticker.metrics.fontSize}px"
  style:--zoom={scale}
  {@attach move}
>
  {#each view.current.cells as cell (`${cell.left} ${cell.item.id}`)}
    <Cell {cell} {ticker} {base} />
  {/each}
</div>

<style>
  @layer base {
    .sl-strip {
      position: absolute;
      top: var(--inset);
      width: 1px;
      height: calc((100% - 2 * var(--inset)) / var(--zoom));
      transform-origin: 0 0;
      will-change: transform;
    }
  }
</style>
