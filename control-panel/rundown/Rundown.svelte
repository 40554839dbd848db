<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import SkipBack from '@lucide/svelte/icons/skip-back';
  import { nameOf } from '../../core/lists';
  import { nextCue } from '../../core/rundown/cues';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import Grip from '../ui/Grip.svelte';
  import Pane from '../ui/Pane.svelte';
  import CueDialog from './CueDialog.svelte';
  import CueRow from './CueRow.svelte';

  const desk = getDesk();
  const { cues, rundown } = $derived(desk.show);
  const next = $derived(nextCue(desk.show)?.id);
  const runs = desk.can('cue.put');
  let editing = $state.raw<{ id?: string }>();
  let gap = $state<number | null>(null);
  let list = $state<HTMLElement>();

  $effect(() => {
    void next;
    const row = list?.querySelector<HTMLElement>('.next');
    if (!list || !row) return;
    // Only the list scrolls, never the page round it.
    list.scrollTop = Math.min(
      row.offsetTop - row.offsetHeight,
      Math.max(list.scrollTop, row.offsetTop + 2 * row.offsetHeight - list.clientHeight),
    );
  });
</script>

<Pane title="Rundown" flush>
  {#snippet tools()}
    {#if runs && cues.length > 0}
      <Button
        icon={SkipBack}
        tone="quiet"
        label="Back to the top"
        onclick={() => desk.act({ type: 'rundown.rewind' })}
      />
    {/if}
    {#if runs}
      <Button icon={Plus} onclick={() => (editing = {})}>New cue</Button>
    {/if}
  {/snippet}

  {#if cues.length === 0}
    <Empty title="No cues yet">
      A cue does several things on one Take. {#if runs}Choose New cue, or Save as cue on a lower third.{/if}
    </Empty>
  {:else}
    <ol data-scrolls bind:this={list}>
      {#each cues as cue, index (cue.id)}
        {@const mark = cue.id === next ? 'next' : cue.id === rundown.current ? 'current' : undefined}
        <li
          class={mark}
          class:fixed={!runs}
          class:drop-before={gap === index}
          class:drop-after={gap === cues.length && index === gap - 1}
        >
          {#if runs}
            <Grip
              label={nameOf(cue)}
              {index}
              count={cues.length}
              onhover={(over) => (gap = over)}
              onmove={(to) => desk.act({ type: 'cue.move', cue: cue.id, before: cues[to]?.id ?? null })}
            />
          {/if}
          <CueRow {cue} number={index + 1} {mark} onedit={() => (editing = { id: cue.id })} />
        </li>
      {/each}
    </ol>
  {/if}
</Pane>

{#if editing}<CueDialog id={editing?.id} onclose={() => (editing = undefined)} />{/if}

<style>
  ol {
    position: relative;
    overflow: auto;
  }

  li {
    display: flex;
    align-items: center;
    gap: 4px;
    height: 54px;
    padding-right: 4px;
    border-bottom: 1px solid var(--edge);
  }

  .fixed {
    padding: 0 var(--gap);
  }

  .current {
    background: var(--raised);
  }

  .next {
    background: #12291f;
    box-shadow: inset 3px 0 var(--next);
  }

  .drop-before {
    box-shadow: inset 0 2px var(--action);
  }

  .drop-after {
    box-shadow: inset 0 -2px var(--action);
  }

  @media (max-width: 899px) {
    ol {
      max-height: 55vh;
    }
  }
</style>
