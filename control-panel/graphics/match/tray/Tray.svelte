<!-- The recent events, or the question that the last tap has raised. -->
<script lang="ts">
  import { getScoring } from '../scoring.svelte';
  import AddedTime from './AddedTime.svelte';
  import EventEditor from './EventEditor.svelte';
  import Events from './Events.svelte';
  import More from './More.svelte';
  import NextPeriod from './NextPeriod.svelte';
  import Sanction from './Sanction.svelte';
  import Substitution from './Substitution.svelte';

  const scoring = getScoring();
  const { question, view } = $derived(scoring);

  // Someone else may take the event back, or end the period first.
  const isStale = $derived(
    (question?.about === 'event' && !view.events.some(({ id }) => id === question.event)) ||
      (question?.about === 'period' && question.period !== view.period),
  );
  $effect(() => {
    if (isStale) scoring.close();
  });

  let last: { button: Element; box: DOMRect } | undefined;

  /** The second tap of a double one is not meant for what has taken its button's place. */
  function passOverEcho(event: MouseEvent) {
    const { detail, clientX: x, clientY: y, target } = event;
    const gone = detail > 1 && last?.button.isConnected === false && last.box;
    if (gone && x >= gone.left && x <= gone.right && y >= gone.top && y <= gone.bottom)
      return event.stopPropagation();
    const button = (target as Element).closest('button');
    last = button ? { button, box: button.getBoundingClientRect() } : undefined;
  }
</script>

<div class="tray" onclickcapture={passOverEcho}>
  <!-- A keyed list of one, so that each question begins afresh and keeps its own values while it is removed. -->
  {#each question ? [question] : [] as asked (asked)}
    {#if asked.about === 'event'}
      {#each view.events.filter(({ id }) => id === asked.event) as event (event.id)}
        <EventEditor {event} />
      {/each}
    {:else if asked.about === 'card' || asked.about === 'penalty'}
      <Sanction question={asked} />
    {:else if asked.about === 'substitution'}
      <Substitution side={asked.side} />
    {:else if asked.about === 'period'}
      <NextPeriod />
    {:else if asked.about === 'added-time'}
      <AddedTime />
    {:else}
      <More />
    {/if}
  {:else}
    <Events />
  {/each}
</div>

<style>
  .tray {
    position: relative;
    flex: 1;
    min-height: 170px;
    border-radius: 6px;
    background: var(--well);
    box-shadow: inset 0 0 0 1px var(--edge);
  }

  /* What it holds scrolls within it, and never makes the page longer. */
  .tray > :global(*) {
    position: absolute;
    inset: 1px;
    overflow: auto;
  }
</style>
