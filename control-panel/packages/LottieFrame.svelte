<!-- One frame of a Lottie file, drawn by the outputs' own player. -->
<script lang="ts">
  import { fontsReady, loadFonts } from '../../overlay/fonts.svelte';
  import { fontsFor, loadLottie } from '../../overlay/lottie/load';
  import type { Animation, Player } from '../../overlay/lottie/player';
  import type { Asset } from '../../schemas/state';
  import { getDesk } from '../state/desk.svelte';
  import Warning from '../ui/Warning.svelte';

  const { asset, frame }: { asset: Asset; frame: number } = $props();
  const desk = getDesk();
  const { hash } = $derived(asset);
  const rest = $derived(asset.lottie?.marks.hold ?? 0);
  const look = { assets: desk.show.assets, settings: desk.show.settings };
  let element: HTMLElement;
  let animation = $state.raw<Animation>();
  let player = $state.raw<Player>();
  let fault = $state<string>();

  const fail = (error: unknown) => void (fault = error instanceof Error ? error.message : String(error));

  $effect(() => void loadLottie(hash).then((loaded) => (animation = loaded), fail));

  $effect(() => {
    if (!animation) return undefined;
    const { chosen, files } = fontsFor(animation, look);
    loadFonts(files);
    if (!fontsReady(files)) return undefined;
    try {
      const made = animation.play(element, 'contain', rest);
      made.write({}, chosen);
      player = made;
      return () => {
        player = undefined;
        made.close();
      };
    } catch (error) {
      return fail(error);
    }
  });

  $effect(() => {
    try {
      player?.draw(frame);
    } catch (error) {
      fail(error);
    }
  });
</script>

<div bind:this={element} role="img" aria-label="Frame {frame}"></div>
{#if fault}<Warning>It cannot be drawn: {fault}</Warning>{/if}

<style>
  div {
    position: relative;
    flex: none;
    width: min(100%, 50vh);
    aspect-ratio: 16 / 9;
    margin: 0 auto;
    border-radius: 5px;
    background: linear-gradient(160deg, #77839a, #3b4352);
    contain: strict;
  }
</style>
