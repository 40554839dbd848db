<!-- Draws a show, scaled to fit its parent. The overlay and the panel's monitors are both this. -->
<script lang="ts">
  import { fontsOf, withReadyFonts } from '../core/look/fonts-in-use';
  import type { Show } from '../schemas/state';
  import Canvas from './Canvas.svelte';
  import { fontsReady, loadFonts } from './fonts.svelte';
  import type { Clock } from './link/clock.svelte';

  interface Props {
    show: Show;
    clock: Clock;
    only?: string[];
    sound?: boolean;
  }

  const { show, clock, only, sound = false }: Props = $props();
  $effect(() => loadFonts(fontsOf(show)));

  let last: Show | undefined;
  const drawn = $derived.by(() => (clock.known ? (last = withReadyFonts(show, last, fontsReady)) : last));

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
      <Canvas show={drawn} {clock} {only} {sound} />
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
