<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { framesOf } from '../../core/look/keyframes';
  import { isBuild } from '../../core/look/play';
  import { getStage } from '../context';
  import { setFrozen } from '../frozen';
  import { animate } from './animate';
  import { loadedBuilds } from './builds/load';
  import { keepCssTime } from './css-time';
  import { getScope, setScope } from './scope';
  import type { Shown } from './switch.svelte';

  interface Props {
    shown: Shown<unknown>;
    frozen: boolean;
    name: string | undefined;
    children: Snippet;
  }

  const props: Props = $props();
  const shown = untrack(() => props.shown);
  const stage = getStage();
  setFrozen(() => props.frozen);

  const around = getScope();
  const build = $derived(isBuild(shown.play) ? shown.play : around?.build);
  const since = Math.max(shown.since, around?.since ?? 0);
  setScope({
    get build() {
      return build;
    },
    since,
    join: shown.parts.join,
  });

  function join(element: HTMLElement) {
    shown.parts.join((side) => loadedBuilds()?.lengthIn(element, side) ?? 0);
    shown.restarts = () =>
      !!element.querySelector('.sl-roll, video, [data-restarts], [data-page]:not([data-page="1"])');
    return around?.join(shown.parts.length);
  }

  function moveWhole(element: HTMLElement) {
    const { play } = shown;
    if (!play) return undefined;
    return untrack(() => {
      if (isBuild(play) && shown.parts.length(play.side) > 0) return undefined;
      const { keyframes, easing } = framesOf(play.transition, play.side);
      const animation = animate(
        element,
        keyframes,
        { delay: 0, duration: shown.lengthOf(play), easing },
        play.drawn,
      );
      return () => animation.cancel();
    });
  }

  const moveParts = (element: HTMLElement) => build && loadedBuilds()?.playIn(element, build);

  const css = $derived(stage.show.settings.css);
  function timeCustomCss(element: HTMLElement) {
    if (!css.includes('animation')) return undefined;
    return keepCssTime(element.parentElement ?? element, stage, since);
  }
</script>

<div
  class="sl-layer"
  class:summed={shown.play?.transition.name === 'fade' || shown.play?.transition.name === 'wipe'}
  data-slot={props.name}
  data-moving={shown.play?.side}
  {@attach join}
  {@attach moveWhole}
  {@attach moveParts}
  {@attach timeCustomCss}
>
  {@render props.children()}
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

    /* Unlike `hidden`, this changes no layout. */
    .sl-layer :global([data-masking]) {
      overflow: clip;
    }
  }
</style>
