<!-- Plays a Lottie file over the whole of its parent. Nothing runs while it holds still. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { headsIn, positionOf } from '../../core/look/play';
  import { lengthOfSide, playheadAt, type Playhead, type Timing } from '../../core/lottie/playhead';
  import type { Instant } from '../../schemas/plain/duration';
  import { getStage } from '../context';
  import { fontsReady, loadFonts } from '../fonts.svelte';
  import { held } from '../frozen';
  import { faultAround } from '../layer-fault';
  import { packageFaults } from '../package-faults.svelte';
  import { joined, liveTexts } from '../text/live-text.svelte';
  import { getScope } from '../transitions/scope';
  import { fontsFor, loadLottie } from './load';
  import type { Animation, Player } from './player';

  interface Props {
    /** An upload's id. */
    asset: string;
    timing: Timing;
    /** By the names of the file's text layers. They may name variables and timers. */
    texts: Record<string, string>;
    since: Instant;
    /** Whether it begins again whenever `since` moves, as a stinger that is fired again does. */
    restarts?: boolean;
    fit?: 'contain' | 'cover' | undefined;
  }

  const props: Props = $props();
  const stage = getStage();
  const scope = getScope();
  const { clock } = stage;

  // Each through a derived value, so that a change elsewhere in the show makes nothing anew.
  const { timing, texts, since, fit = 'contain' } = $derived(props);
  const rest = $derived(timing.marks.hold);
  const { assets, settings } = $derived(stage.show);
  const hash = $derived.by(held(() => assets.find(({ id }) => id === props.asset)?.hash));
  const live = liveTexts(() => Object.values(texts));

  let element: HTMLElement;
  let animation = $state.raw<Animation>();
  let player = $state.raw<Player>();
  /** A new value whenever the player has been given words. */
  let written = $state.raw<{ player: Player }>();
  let last: Playhead | undefined;
  const drawn = { words: {}, time: 0 };

  const owner = {};
  $effect(() => {
    void hash;
    return () => packageFaults.set(owner, undefined);
  });

  function fail(error: unknown): void {
    animation = undefined;
    element.style.opacity = '0';
    if (!stage.purpose) return;
    const cause = (error instanceof Error ? error.message : String(error)).slice(0, 150);
    const reason = `Its Lottie file cannot be drawn; export it again (${cause})`;
    packageFaults.set(owner, faultAround(element, props.asset, reason));
  }

  function attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      return void fail(error);
    }
  }

  $effect(() => scope?.join((side) => lengthOfSide(timing, side)));

  // A file that is replaced on air stays until the new one is here.
  $effect(() => {
    let wanted = true;
    if (hash)
      loadLottie(hash).then(
        (loaded) => wanted && (animation = loaded),
        (error) => wanted && fail(error),
      );
    return () => (wanted = false);
  });

  $effect(() => {
    element.style.opacity = '0';
    const made = attempt(() => animation?.play(element, fit, rest));
    player = made;
    return () => made?.close();
  });

  $effect(() => {
    const current = player;
    if (!current || !animation) return;
    const { chosen, files } = fontsFor(animation, { assets, settings });
    loadFonts(files);
    if (!fontsReady(files)) return;
    const words = Object.keys(texts).map((name, index) => [name, joined(live.current[index])] as const);
    attempt(() => current.write(Object.fromEntries(words), chosen));
    written = { player: current };
  });

  $effect(() => {
    const [current, play] = [written?.player, scope?.build];
    if (!animation || !current || current !== player) return undefined;
    // A file that arrives only after the hide must not enter the picture in order to leave it.
    if (!last && play && play.drawn.rate !== 0 && !headsIn(play)) return undefined;
    void [clock.epoch, timing, since];
    let request = 0;

    function draw(stamp: number): void {
      // A frame's own time can be earlier than a drawing that did not wait for it.
      const time = (drawn.time = Math.max(drawn.time, stamp));
      const build = play && { side: play.side, position: positionOf(play.drawn, time) };
      const moment = clock.still
        ? { now: Number(lengthOfSide(timing, 'in')), since: 0, build }
        : { now: clock.instant(time), since, build };
      const playhead = playheadAt(
        timing,
        moment,
        clock.watched && !clock.still && !props.restarts ? last : undefined,
      );
      last = playhead;
      element.style.opacity = String(playhead.opacity);
      element.dataset.frame = playhead.frame.toFixed(2);
      attempt(() => current?.draw(playhead.frame));
      if (play ? play.drawn.rate !== 0 : !playhead.still && !clock.still)
        request = requestAnimationFrame(draw);
    }

    if (drawn.words === written) request = requestAnimationFrame(draw);
    else untrack(() => draw(performance.now()));
    drawn.words = written ?? {};
    return () => cancelAnimationFrame(request);
  });
</script>

<div class="sl-lottie" data-restarts={props.restarts || undefined} bind:this={element}></div>

<style>
  @layer base {
    .sl-lottie {
      all: initial;
      position: absolute;
      inset: 0;
      contain: strict;
      visibility: inherit;
      pointer-events: none;
      direction: ltr;
      text-rendering: geometricPrecision;
    }

    .sl-lottie > :global(svg) {
      display: block;
    }
  }
</style>
