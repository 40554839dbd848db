<!-- Draws a show, scaled to fit its parent. The overlay and the panel's monitors are both this. -->
<script lang="ts">
  import { needsDesigns, withoutDesigns } from '../core/design/on-demand';
  import { fontsOf, withReadyFonts } from '../core/look/fonts-in-use';
  import type { Show } from '../schemas/state';
  import Canvas from './Canvas.svelte';
  import type { Purpose } from './context';
  import { designs } from './designs.svelte';
  import { fontsReady, loadFonts } from './fonts.svelte';
  import type { Clock } from './link/clock.svelte';

  interface Props {
    show: Show;
    clock: Clock;
    only?: string[];
    except?: string[];
    sound?: boolean;
    purpose?: Purpose;
  }

  const { show, clock, only, except, sound = false, purpose }: Props = $props();
  $effect(() => loadFonts([...fontsOf(show), ...(designs.current?.designFontsOf(show) ?? [])]));

  $effect(() => designs.current?.keepLottiesReady(show));

  let last: Show | undefined;
  const waits = $derived(!designs.current && show.graphics.some(needsDesigns));
  const drawn = $derived.by(() => {
    if (!clock.known || (waits && !last && !designs.late)) return last;
    const next = withReadyFonts(waits ? withoutDesigns(show, last) : show, last, fontsReady);
    return (last =
      next && designs.current ? designs.current.withReadyDesignFonts(next, last, fontsReady) : next);
  });

  // Soon after the first frame in any case, so that a take never waits.
  $effect(() => {
    if (waits || drawn) void designs.load();
    if (waits) designs.rescue();
  });

  let room = $state<DOMRectReadOnly>();
</script>

<div class="sl-stage" bind:contentRect={room}>
  {#if drawn && room}
    {@const { width, height } = drawn.settings.canvas}
    {@const scale = Math.min(room.width / width, room.height / height)}
    <div
      class="frame"
      style:width="{width}px"
      style:height="{height}px"
      style:transform="translate({(room.width - width * scale) / 2}px, {(room.height - height * scale) / 2}px)
      scale({scale})"
    >
      <Canvas show={drawn} {clock} {only} {except} {sound} {purpose} />
    </div>
  {/if}
</div>

<style>
  @layer base {
    .sl-stage {
      all: initial;
      position: absolute;
      inset: 0;
      overflow: hidden;
      pointer-events: none;
      user-select: none;
    }

    .frame {
      position: absolute;
      transform-origin: 0 0;
    }
  }
</style>
