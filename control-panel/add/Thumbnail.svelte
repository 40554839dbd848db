<!-- An offer's sample, drawn by the overlay's own components while it is in sight, and enlarged to fill the tile. -->
<script lang="ts">
  import Image from '@lucide/svelte/icons/image';
  import Stage from '../../overlay/Stage.svelte';
  import type { Show } from '../../schemas/state';
  import { getDesk } from '../state/desk.svelte';
  import { closeUp } from './close-up';
  import type { Offer } from './offers';
  import { aired, sampleShow } from './sample-show';
  import type { Turns } from './turns';

  /** The pause before an entrance, and the least time for which that is then left alone. */
  const AWAY_MS = 120;
  const STAY_MS = 2_000;

  interface Props {
    offer: Offer;
    show: Show;
    turns: Turns;
    /** Set for one that is drawn in a frame, into which this page cannot see. */
    whole?: boolean;
  }

  const { offer, show, turns, whole = false }: Props = $props();
  const { clock } = getDesk().link;
  let sample = $state.raw<Show>();
  /** A new stage begins empty, with no exit to wait for. */
  let stages = $state(0);
  /** Null where the sample draws nothing, as a picture does in a show that has none. */
  let transform = $state<string | null>();

  function watch(tile: HTMLElement) {
    const observer = new IntersectionObserver((changes) => {
      sample = changes.at(-1)?.isIntersecting ? (sample ?? sampleShow(offer, show, clock.now())) : undefined;
    });
    observer.observe(tile);
    return () => observer.disconnect();
  }

  /** The stage draws when its fonts and a design's code have come, so it is framed anew whenever it gains a layer. */
  function frame(picture: HTMLElement) {
    let request = 0;
    const observer = new MutationObserver(() => {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(() => (transform = whole ? 'none' : closeUp(picture)));
    });
    observer.observe(picture, { childList: true, subtree: true });

    let timer: ReturnType<typeof setTimeout> | undefined;
    let busyUntil = 0;
    const leave = turns.join(picture, () => {
      if (!sample || !transform || clock.now() < busyUntil) return;
      observer.disconnect();
      busyUntil = clock.now() + AWAY_MS + STAY_MS;
      sample = aired(sample, false, clock.now());
      stages++;
      timer = setTimeout(() => (sample &&= aired(sample, true, clock.now())), AWAY_MS);
    });
    return () => {
      observer.disconnect();
      cancelAnimationFrame(request);
      clearTimeout(timer);
      leave();
    };
  }
</script>

<div class="tile" aria-hidden="true" data-thumbnail={offer.id} {@attach watch}>
  {#if transform === null}<Image size={36} />{/if}
  {#if sample}
    <div class="picture" style:transform style:opacity={transform ? 1 : 0} {@attach frame}>
      {#key stages}<Stage show={sample} {clock} purpose="sample" />{/key}
    </div>
  {/if}
</div>

<style>
  .tile {
    position: relative;
    display: grid;
    place-items: center;
    width: 100%;
    aspect-ratio: 16 / 9;
    border-radius: 5px;
    background: linear-gradient(160deg, #77839a, #3b4352);
    overflow: hidden;
  }

  .picture {
    position: absolute;
    inset: 0;
    transform-origin: 0 0;
    contain: strict;
  }
</style>
