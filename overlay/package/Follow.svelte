<!-- Tells one graphic's slot what it should be drawing. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { viewContent } from '../../core/graphics/content/view';
  import { stepOf } from '../../core/packages/steps';
  import { inPicture, leavesAt } from '../../core/show/presence';
  import { earliest } from '../../core/time/earliest';
  import type { ContentGraphic } from '../../schemas/graphics/content/state';
  import { getStage } from '../context';
  import { fileUrl } from '../file-urls';
  import { joined, liveTexts } from '../text/live-text.svelte';
  import { timed } from '../timed.svelte';
  import type { Slot } from './slot';
  import { loadableOf, withTexts, type Wanted } from './wanted';

  const { graphic, target }: { graphic: ContentGraphic; target: Slot } = $props();
  const stage = getStage();

  const live = timed(stage.clock, (now) => {
    const { content, changedAt, nextChangeAt } = viewContent(graphic, now);
    const shown = inPicture(graphic, now);
    return [
      { content, shown, takenAt: Math.max(changedAt, graphic.airChangedAt), step: stepOf(graphic, now) },
      shown ? earliest(nextChangeAt, leavesAt(graphic)) : null,
    ];
  });
  const { templates, assets } = $derived(stage.show);
  const content = $derived(live.current.content);
  const loadable = $derived(loadableOf(content.template, { templates, assets }));
  const texts = liveTexts(() => {
    const all: string[] = [];
    withTexts(loadable?.template.fields ?? [], content, (text) => (all.push(text), text));
    return all;
  });

  const wanted = $derived.by((): Wanted | undefined => {
    if (!loadable) return undefined;
    const { id, settings, actions = [] } = graphic;
    const uploads = { assets };
    const filled = (parts: typeof texts.current) => {
      let index = 0;
      return withTexts(loadable.template.fields, content, () => joined(parts[index++]));
    };
    return {
      ...loadable,
      ...live.current,
      values: filled(texts.current),
      steadyValues: filled(texts.current.map((parts) => parts.filter(({ ticks }) => !ticks))),
      ticks: texts.current.flat().some(({ ticks }) => ticks),
      urlOf: (upload) => fileUrl(uploads, upload),
      actions,
      place: { graphic: id, box: settings.box, depth: stage.depthOf(graphic) },
    };
  });

  $effect(() => {
    const next = wanted;
    const { airTransition, transition } = graphic.settings;
    const { shown, takenAt } = live.current;
    const latest = shown && takenAt > graphic.airChangedAt ? transition : airTransition;
    const cuts = { take: latest.name === 'cut', update: transition.name === 'cut' };
    untrack(() => target.want(next, cuts));
  });
</script>
