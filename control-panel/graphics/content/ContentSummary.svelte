<script lang="ts">
  import { rotates } from '../../../core/graphics/content/view';
  import type { ContentGraphic } from '../../../schemas/graphics/content/state';
  import { templatesOf } from '../../../templates/catalogue';
  import { hasSteps } from '../../../templates/packages';
  import { titleOf } from '../../../templates/title';
  import { getDesk } from '../../state/desk.svelte';
  import { contentDraft } from './draft';
  import { followSteps } from './package-steps';

  const { graphic }: { graphic: ContentGraphic } = $props();
  const desk = getDesk();
  const draft = contentDraft(desk, () => graphic);
  const steps = followSteps(desk, () => graphic);
  /** A package draws something whatever its fields hold. */
  const untitled = $derived(
    steps.current.template.drawing === 'package' ? steps.current.template.name : 'Empty',
  );
  const { content, playlist } = $derived(graphic.settings);
</script>

{#if draft.dirty}
  Edited, not yet taken
{:else}
  {#if graphic.onAir && hasSteps(steps.current.template)}{steps.current.words}:{/if}
  {#if !rotates(graphic) && graphic.standing === 'on'}{graphic.index + 1} of {playlist.length}:{/if}
  {rotates(graphic) ? `Playlist of ${playlist.length}` : titleOf(content, templatesOf(desk.show)) || untitled}
{/if}
