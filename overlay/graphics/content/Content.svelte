<script lang="ts">
  import { equal } from '../../../core/equal';

  import { cameAt, viewContent } from '../../../core/graphics/content/view';
  import type { ContentGraphic } from '../../../schemas/graphics/content/state';
  import { identityOf } from '../../../templates/fields';
  import { isFramed } from '../../../templates/framed';
  import { isLongList } from '../../../templates/list/template';
  import { templateOf, type ContentOf } from '../../../templates/registry';
  import { getStage } from '../../context';
  import { whenDecoded } from '../../decoding';
  import { designs, templatesDrawn } from '../../designs.svelte';
  import { imageUrls } from '../../file-urls';
  import { timed } from '../../timed.svelte';
  import Switcher from '../../transitions/Switcher.svelte';
  import { drawingOf } from './drawings';

  const { graphic }: { graphic: ContentGraphic } = $props();
  const stage = getStage();
  const live = timed(stage.clock, (now) => {
    const view = viewContent(graphic, now);
    return [view, view.nextChangeAt];
  });
  const { content, changedAt, index } = $derived(live.current);

  const { box, transition, playlist } = $derived(graphic.settings);
  const templates = $derived(templatesDrawn(stage.show));
  const template = $derived(templateOf(content, templates));
  const rolls = $derived(designs.current?.rolls(template));
  const came = $derived(cameAt(graphic, changedAt));
  const since = $derived(Math.max(came, graphic.airChangedAt));
  // Where a field changes in place, `changedAt` may be the time of that, and of no transition.
  const identity = $derived(rolls ? [template.id, came] : identityOf(content, templates));

  $effect(() => {
    const upcoming = playlist[((index ?? graphic.index) + 1) % playlist.length];
    if (upcoming) void whenDecoded(imageUrls(upcoming, stage.show, templates));
  });
</script>

<Switcher
  value={{ content, template, since, changedAt, box }}
  {identity}
  at={changedAt}
  {transition}
  images={imageUrls(content, stage.show, templates)}
  joinable={rolls ? came === changedAt : equal(identity, content)}
  freeze
  slots
  boxOf={(shown) => shown.box}
  within={box}
>
  {#snippet children({ content: shown, template, since, changedAt, box })}
    <div class="sl-content" data-template={shown.template}>
      {#if template.drawing === 'design'}
        {@const Design = designs.current?.Design}
        <Design {template} content={shown} {box} {since} {changedAt} />
      {:else if template.drawing === 'package' && template.package.format === 'lottie'}
        {@const LottieTemplate = designs.current?.LottieTemplate}
        <LottieTemplate file={template.package} content={shown} {since} />
      {:else if isFramed(template)}
        <!-- Its frame lies beside the graphics: see overlay/package. -->
      {:else if isLongList(shown)}
        {@const PagedList = designs.current?.PagedList}
        <PagedList content={shown as ContentOf<'list'>} {box} {since} />
      {:else}
        {@const Drawing = drawingOf(shown)}
        <Drawing content={shown} {box} {since} />
      {/if}
    </div>
  {/snippet}
</Switcher>

<style>
  @layer base {
    .sl-content {
      position: absolute;
      inset: 0;
      contain: strict;
    }
  }
</style>
