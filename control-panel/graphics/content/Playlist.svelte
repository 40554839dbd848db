<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import SkipForward from '@lucide/svelte/icons/skip-forward';
  import { viewContent } from '../../../core/graphics/content/view';
  import { timed } from '../../../overlay/timed.svelte';
  import type { ContentGraphic } from '../../../schemas/graphics/content/state';
  import type { Content } from '../../../templates/declaration';
  import { titleOf } from '../../../templates/title';
  import GraphicSettings from '../../desk/GraphicSettings.svelte';
  import Entries from '../../forms/Entries.svelte';
  import { getDesk } from '../../state/desk.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';

  interface Props {
    graphic: ContentGraphic;
    /** What the graphic's form holds, if it is valid. */
    inForm: Content | undefined;
    onload: (content: Content) => void;
  }

  const { graphic, inForm, onload }: Props = $props();
  const desk = getDesk();
  const { playlist, rotate } = $derived(graphic.settings);
  const showing = timed(desk.link.clock, (now) => {
    const { index, nextChangeAt } = viewContent(graphic, now);
    return [index, nextChangeAt];
  });

  const save = (next: Content[]) =>
    desk.act({ type: 'content.update', graphic: graphic.id, playlist: next, rotate });
</script>

<h3>Playlist</h3>
<Entries value={playlist} noun="entry" onchange={save}>
  {#snippet children(entry, index)}
    <div class="cluster entry">
      <button type="button" class="grow clipped" title="Load it into the form" onclick={() => onload(entry)}>
        {titleOf(entry) || entry.template}
      </button>
      {#if index === showing.current && graphic.onAir}<Badge tone="air">On air</Badge>{/if}
    </div>
  {/snippet}
</Entries>
<div class="cluster">
  <Button icon={Plus} disabled={!inForm} onclick={() => inForm && save([...playlist, inForm])}>
    Add to playlist
  </Button>
  {#if playlist.length > 0}
    <Button icon={SkipForward} onclick={() => desk.act({ type: 'content.next', graphic: graphic.id })}>
      Next entry
    </Button>
  {:else}
    <span class="soft">Add two or more contents, and this graphic can rotate through them.</span>
  {/if}
</div>
{#if playlist.length > 0}<GraphicSettings {graphic} form={null} keys={['rotate', 'dwell']} />{/if}

<style>
  .entry button {
    height: var(--control);
  }

  h3 {
    padding-top: var(--gap);
    border-top: 1px solid var(--edge);
  }
</style>
