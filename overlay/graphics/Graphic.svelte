<!-- A graphic's box, which is in the page only while it is on air or leaving. -->
<script lang="ts">
  import { appearanceOf } from '../../core/graphics/appearances';
  import { inPicture, leavesAt } from '../../core/show/presence';
  import type { Graphic } from '../../schemas/graphics/registry';
  import { getStage } from '../context';
  import { whenDecoded } from '../decoding';
  import { templatesDrawn } from '../designs.svelte';
  import { fileUrl } from '../file-urls';
  import { setLook } from '../text/fit-marks.svelte';
  import { timed } from '../timed.svelte';
  import { whenBuildsLoaded } from '../transitions/builds/load';
  import Switcher from '../transitions/Switcher.svelte';
  import { componentsOf } from './registry';

  const props: { graphic: Graphic } = $props();
  const graphic = $derived(props.graphic);
  const stage = getStage();

  const settings = $derived(graphic.settings);
  const showSettings = $derived(stage.show.settings);
  const assets = $derived(stage.show.assets);
  setLook(() => [settings, showSettings, assets]);

  const presence = timed(stage.clock, (now) => {
    const shown = inPicture(graphic, now);
    const leaves = graphic.onAir ? leavesAt(graphic) : null;
    const returned = (graphic.onAir && appearanceOf(graphic).returnedAt?.(graphic)) || 0;
    const at = Math.max(graphic.airChangedAt, shown ? returned : (leaves ?? 0));
    return [{ shown, at }, shown ? leaves : null];
  });

  const { airTransition } = $derived(settings);
  const images = $derived(
    (appearanceOf(graphic).images?.(graphic, stage.clock.now(), templatesDrawn(stage.show)) ?? []).flatMap(
      (id) => fileUrl(stage.show, id) ?? [],
    ),
  );
  // While off air too, so that a take never waits for a picture.
  $effect(() => void whenDecoded(images));
  $effect(() => {
    const between = 'transition' in settings ? settings.transition : airTransition;
    if (airTransition.name === 'build' || between.name === 'build') void whenBuildsLoaded();
  });
</script>

<Switcher
  value={presence.current.shown ? graphic : null}
  identity={true}
  likeness={appearanceOf(graphic).likeness?.(graphic, stage.clock.now())}
  at={presence.current.at}
  transition={airTransition}
  images={presence.current.shown ? images : []}
  appear
  box={{ graphic: graphic.id, kind: graphic.kind, layer: stage.depthOf(graphic) }}
  boxOf={(shown) => shown.settings.box}
>
  {#snippet children(shown)}
    {@const { Drawing } = componentsOf(shown)}
    <Drawing graphic={shown} />
  {/snippet}
</Switcher>
