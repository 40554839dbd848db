<!-- The controls that run a playlist, which stay in view over its entries and over the form. -->
<script lang="ts">
  import Repeat from '@lucide/svelte/icons/repeat';
  import SkipBack from '@lucide/svelte/icons/skip-back';
  import SkipForward from '@lucide/svelte/icons/skip-forward';
  import { rotates, viewContent } from '../../../core/graphics/content/view';
  import type { ContentGraphic } from '../../../schemas/graphics/content/state';
  import Setting from '../../forms/Setting.svelte';
  import { plainSpec } from '../../forms/spec';
  import { getDesk } from '../../state/desk.svelte';
  import Button from '../../ui/Button.svelte';
  import { sideOf, stepTo, turnTo, type Side } from './stepping';

  const { graphic }: { graphic: ContentGraphic } = $props();
  const desk = getDesk();
  const side = $derived(sideOf(desk, graphic));
  const SIDES: [Side, string][] = [
    ['playlist', 'Playlist'],
    ['form', 'One-off'],
  ];

  /** Stopping holds the entry that is up, where `rotate` alone would bring back an earlier content. */
  function toggleRotation() {
    const target = { type: 'content.update', graphic: graphic.id } as const;
    const { content } = viewContent(graphic, desk.link.clock.now());
    turnTo(desk, graphic, 'playlist');
    void desk.act(rotates(graphic) ? { ...target, rotate: false, content } : { ...target, rotate: true });
  }

  const saveDwell = (dwell: unknown) =>
    desk.send({ type: 'content.update', graphic: graphic.id, dwell: dwell as string });
</script>

<div class="cluster bar">
  <div class="line sides" role="group" aria-label="What to take">
    {#each SIDES as [own, label] (own)}
      <Button tone="quiet" aria-pressed={side === own} onclick={() => turnTo(desk, graphic, own)}>
        {label}
      </Button>
    {/each}
  </div>
  {#if rotates(graphic)}
    <div class="dwell">
      <Setting
        owner="{graphic.id} settings"
        spec={plainSpec('dwell', 'Dwell', 'duration')}
        value={graphic.settings.dwell}
        onAir={graphic.onAir}
        save={saveDwell}
      />
    </div>
  {/if}
  <Button
    icon={Repeat}
    label="Rotate through the playlist"
    aria-pressed={rotates(graphic)}
    onclick={toggleRotation}
  >
    <span class="wide-only">Rotate</span>
  </Button>
  <Button icon={SkipBack} label="Previous entry" onclick={() => stepTo(desk, graphic, 'previous')} />
  <Button icon={SkipForward} label="Next entry" tone="primary" onclick={() => stepTo(desk, graphic, 'next')}>
    Next <kbd class="wide-only">Right</kbd>
  </Button>
</div>

<style>
  .bar {
    position: sticky;
    top: calc(-1 * var(--gap));
    z-index: 1;
    margin: calc(-1 * var(--gap)) calc(-1 * var(--gap)) -4px;
    padding: 6px;
    border-bottom: 1px solid var(--edge);
    background: var(--pane);
  }

  .sides {
    gap: 0;
    margin-right: auto;
  }

  .dwell :global(.field) {
    flex-flow: row wrap;
    align-items: center;
    gap: 0 6px;
  }

  .dwell :global(input) {
    width: 64px;
  }

  /* The pane does not scroll here, and the field must not push Next from its place. */
  @media (max-width: 899px) {
    .bar {
      position: static;
    }

    .dwell {
      order: 1;
      flex-basis: 100%;
      padding-left: 11px;
    }
  }
</style>
