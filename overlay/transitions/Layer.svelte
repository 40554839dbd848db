<script lang="ts">
  import type { Snippet } from 'svelte';
  import { framesOf } from '../../core/look/keyframes';
  import { lengthOf } from '../../core/look/transitions';
  import { setFrozen } from '../frozen';
  import type { Move } from './switch.svelte';

  interface Props {
    side: 'in' | 'out';
    move: Move | undefined;
    frozen: boolean;
    name: string | undefined;
    children: Snippet;
  }

  const { side, move, frozen, name, children }: Props = $props();
  setFrozen(() => frozen);

  // Through derived values, so that the animation begins again only when one of them changes.
  const motion = $derived(move);
  const way = $derived(side);

  function animate(element: HTMLElement) {
    if (!motion) return;
    const { keyframes, easing } = framesOf(motion.transition, way);
    const animation = element.animate(keyframes, {
      duration: lengthOf(motion.transition),
      easing,
      fill: 'both',
    });
    animation.startTime = motion.startTime;
    return () => animation.cancel();
  }
</script>

<div
  class="sl-layer"
  class:summed={motion?.transition.name === 'fade' || motion?.transition.name === 'wipe'}
  data-slot={name}
  {@attach animate}
>
  {@render children()}
</div>

<style>
  @layer base {
    .sl-layer {
      position: absolute;
      inset: 0;
    }

    /* Two half-transparent layers add up to an opaque one, so the video does not show through a dissolve. */
    .summed {
      mix-blend-mode: plus-lighter;
    }
  }
</style>
