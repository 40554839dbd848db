<!-- Whether viewers see what the Program monitor shows. It has a dark ground, since the bar behind it may be red. -->
<script lang="ts">
  import { getDesk } from '../state/desk.svelte';

  const WORDS = {
    program: ['live', 'This show is in OBS’s program'],
    preview: ['preview', 'This show is in OBS’s preview, and not in its program'],
    off: ['not live', 'This show is not in OBS’s program'],
    unloaded: ['not loaded', 'This show’s source is in OBS’s program, but its page is not open. See Outputs'],
    away: ['offline', 'OBS is not connected. Outputs says why'],
  };

  const desk = getDesk();
  const { obs } = $derived(desk);
  const shown = $derived.by(() => {
    if (obs?.state === 'failed') return 'away';
    if (obs?.state !== 'connected') return undefined;
    // OBS lists a launcher's source by its file, so only the page itself can say that it is live.
    if (desk.overlays.some(({ active }) => active)) return 'program';
    if (obs.tally === 'program' && !desk.overlays.some(({ host }) => host.startsWith('OBS')))
      return 'unloaded';
    return obs.sources.length > 0 ? obs.tally : undefined;
  });
</script>

{#if shown}
  {@const [brief, title] = WORDS[shown]}
  <span class={['lamp', shown]} role="status" {title}>OBS {brief}</span>
{/if}

<style>
  .lamp {
    --lamp: var(--edge-strong);
    flex: none;
    display: inline-flex;
    align-items: center;
    align-self: center;
    gap: 4px;
    margin-left: auto;
    padding: 0 5px;
    border-radius: 4px;
    background: var(--well);
    color: var(--ink);
    font-size: var(--small);
    font-weight: 700;
    white-space: nowrap;
  }

  .lamp::before {
    content: '';
    width: 8px;
    height: 8px;
    border-radius: 50%;
    background: var(--lamp);
  }

  .program {
    --lamp: var(--air);
  }

  .preview {
    --lamp: var(--next);
  }

  .away,
  .unloaded {
    --lamp: var(--warn);
  }

  /* There it is a strip under the picture, since the bar has no room. */
  @media (max-width: 899px) {
    .lamp {
      display: flex;
      padding: 1px 4px;
    }
  }
</style>
