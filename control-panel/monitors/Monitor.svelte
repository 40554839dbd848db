<!-- The overlay's own components, over a grey that stands for the video. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { backgroundColour } from '../../core/look/tokens';
  import { withFileUrls } from '../../overlay/file-urls';
  import Stage from '../../overlay/Stage.svelte';
  import type { Show } from '../../schemas/state';
  import { getDesk } from '../state/desk.svelte';
  import { adoptScoped } from './scoped-css';

  const { name, show, children }: { name: string; show: Show; children?: Snippet } = $props();
  const { clock } = getDesk().link;
  const css = $derived(withFileUrls(show.settings.css, show));
  $effect(() => (css ? adoptScoped(css, `[data-monitor="${name}"]`) : undefined));

  const { width, height } = $derived(show.settings.canvas);
  const background = $derived(backgroundColour(show.settings.background));
</script>

<div
  class="monitor"
  style:aspect-ratio="{width} / {height}"
  style:max-width="calc(var(--tallest) * {width / height})"
>
  <div
    class="picture"
    data-monitor={name}
    role="img"
    aria-label="The {name} picture"
    style:background-color={background}
  >
    <Stage {show} {clock} purpose={name === 'preview' ? 'preview' : 'program'} />
  </div>
  {@render children?.()}
</div>

<style>
  .monitor {
    position: relative;
    width: 100%;
    margin: auto;
    background: linear-gradient(160deg, #4c5566, #2c323e);
  }

  .picture {
    position: absolute;
    inset: 0;
    contain: strict;
  }
</style>
