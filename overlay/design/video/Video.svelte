<!-- A video layer. One that fails to load leaves its room empty, and is reported. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { VideoLayer } from '../../../schemas/plain/design';
  import { getStage } from '../../context';
  import { held } from '../../frozen';
  import { faultAround } from '../../layer-fault';
  import { packageFaults } from '../../package-faults.svelte';
  import { getDesign } from '../context';
  import { failureOf } from './failure';
  import { Playback } from './playback';
  import { discard } from './ready';

  const { layer }: { layer: VideoLayer } = $props();
  const stage = getStage();
  const design = getDesign();

  // Each through a derived value, so that a change elsewhere in the show or the design starts nothing anew.
  const asset = $derived.by(held(() => stage.show.assets.find(({ id }) => id === layer.video)));
  const hash = $derived(asset?.hash);
  const length = $derived((asset?.seconds ?? 0) * 1_000);
  const loop = $derived(!!layer.loop);
  const since = $derived(design.since);
  const heard = $derived(stage.sound && !layer.muted && !!asset?.video?.sound);

  function play(holder: HTMLElement) {
    if (!hash) return undefined;
    const playing = { hash, length, loop, since, heard };
    const tell = (error: MediaError | undefined) => {
      const fault = error && faultAround(holder, layer.video, failureOf(layer.video, error));
      if (stage.purpose) packageFaults.set(holder, fault);
    };
    const playback = untrack(() => new Playback(holder, stage.clock, playing, tell));
    $effect(() => {
      void stage.clock.epoch;
      untrack(playback.steer);
    });
    return () => {
      playback.stop();
      packageFaults.set(holder, undefined);
    };
  }

  const clear = (holder: HTMLElement) => () => holder.querySelectorAll('video').forEach(discard);
</script>

<div class="video" style:object-fit={layer.fit ?? 'contain'} {@attach play} {@attach clear}></div>

<style>
  @layer base {
    .video,
    .video > :global(video) {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      object-fit: inherit;
    }
  }
</style>
