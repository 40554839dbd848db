<script lang="ts">
  import { nameOf } from '../../core/lists';
  import type { ShowSummary } from '../../schemas/events';
  import { getDesk } from '../state/desk.svelte';
  import { momentText } from '../state/times';
  import Button from '../ui/Button.svelte';
  import Confirm, { type Question } from '../ui/Confirm.svelte';
  import Pane from '../ui/Pane.svelte';
  import Rows from '../ui/Rows.svelte';

  const desk = getDesk();
  const binned = $derived(desk.shows.filter(({ deletedAt }) => deletedAt !== null));
  let question = $state.raw<Question>();

  const restore = ({ id }: ShowSummary) => desk.call('POST', `/bin/${id}/restore`);

  const askToErase = (show: ShowSummary) =>
    (question = {
      title: `Erase ${nameOf(show)}?`,
      text: `The graphics, cues and log of "${show.id}" cannot be brought back.`,
      button: 'Erase for good',
      act: () => desk.call('DELETE', `/bin/${show.id}`),
    });
</script>

{#if binned.length > 0}
  <Pane title="Bin" flush>
    <Rows rows={binned}>
      {#snippet children(show)}
        <div class="line">
          <div class="grow">
            <div class="clipped">{nameOf(show)}</div>
            <p class="soft clipped">{show.id} · Deleted {momentText(show.deletedAt ?? 0)}</p>
          </div>
          <Button label="Restore {nameOf(show)}" onclick={() => restore(show)}>Restore</Button>
          <Button tone="quiet" label="Erase {nameOf(show)}" onclick={() => askToErase(show)}>Erase</Button>
        </div>
      {/snippet}
    </Rows>
  </Pane>
{/if}

<Confirm bind:question />
