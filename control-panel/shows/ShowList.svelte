<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { ShowSummary } from '../../schemas/events';
  import { showSettings } from '../../schemas/show';
  import Setting from '../forms/Setting.svelte';
  import { pick, specsOf } from '../forms/spec';
  import { getDesk } from '../state/desk.svelte';
  import { idFor } from '../state/ids';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Empty from '../ui/Empty.svelte';
  import Pane from '../ui/Pane.svelte';
  import { deskAddress } from './show-address';

  const desk = getDesk();
  const nameOf = ({ id, name }: ShowSummary) => name || id;
  const live = $derived(desk.shows.filter(({ deletedAt }) => deletedAt === null));
  const binned = $derived(desk.shows.filter(({ deletedAt }) => deletedAt !== null));
  const request = async (method: string, path: string, body?: object) =>
    desk.reported(await desk.request(method, path, body));

  let asking = $state.raw<{ question: string; warning: string; button: string; path: string }>();

  function duplicate(show: ShowSummary) {
    const name = `${nameOf(show).slice(0, 75)} copy`;
    void request('POST', '/shows', { id: idFor(name, desk.shows, 'copy'), name, copyOf: show.id });
  }

  const askToDelete = (show: ShowSummary) =>
    (asking = {
      question: `Delete ${nameOf(show)}?`,
      warning: 'Anything that it has on air goes off. You can restore it from the bin.',
      button: 'Move to the bin',
      path: `/shows/${show.id}`,
    });

  const askToErase = (show: ShowSummary) =>
    (asking = {
      question: `Erase ${nameOf(show)}?`,
      warning: 'Its graphics, cues and log cannot be brought back.',
      button: 'Erase for good',
      path: `/bin/${show.id}`,
    });

  function confirm() {
    if (asking) void request('DELETE', asking.path);
    asking = undefined;
  }
</script>

<Pane title="Shows" flush>
  <ul>
    {#each live as show (show.id)}
      <li class="cluster" class:here={show.id === desk.id}>
        <div class="rename">
          {#each pick(specsOf(showSettings), ['name']) as spec (spec.key)}
            <Setting
              owner="show {show.id}"
              spec={{ ...spec, title: `Name of /overlay/${show.id}` }}
              value={show.name}
              placeholder={show.id}
              save={(name) => desk.request('PATCH', `/shows/${show.id}`, { name })}
            />
          {/each}
        </div>
        <div class="cluster actions">
          <Button label="Open {nameOf(show)}" href="{deskAddress(show.id)}#desk">Open</Button>
          <Button icon={Copy} label="Duplicate {nameOf(show)}" onclick={() => duplicate(show)}>
            Duplicate
          </Button>
          <Button icon={Trash} label="Delete {nameOf(show)}" onclick={() => askToDelete(show)} />
        </div>
      </li>
    {/each}
  </ul>
  {#if live.length === 0}<Empty title="No shows">
      Create one from a starter, or restore one from the bin.
    </Empty>{/if}
</Pane>

{#if binned.length > 0}
  <Pane title="Bin" flush>
    <ul>
      {#each binned as show (show.id)}
        <li class="cluster binned">
          <span class="rename clipped">{nameOf(show)}</span>
          <Button label="Restore {nameOf(show)}" onclick={() => request('POST', `/bin/${show.id}/restore`)}>
            Restore
          </Button>
          <Button tone="quiet" label="Erase {nameOf(show)}" onclick={() => askToErase(show)}>Erase</Button>
        </li>
      {/each}
    </ul>
  </Pane>
{/if}

{#if asking}
  <Dialog title={asking?.question ?? ''} onclose={() => (asking = undefined)}>
    <p>{asking?.warning}</p>
    <div class="cluster">
      <Button onclick={() => (asking = undefined)}>Keep it</Button>
      <Button tone="primary" onclick={confirm}>{asking?.button}</Button>
    </div>
  </Dialog>
{/if}

<style>
  li {
    align-items: flex-end;
    padding: var(--gap);
    border-bottom: 1px solid var(--edge);
  }

  .binned {
    align-items: center;
  }

  .here {
    background: var(--action-wash);
  }

  .rename {
    flex: 1 1 220px;
    min-width: 0;
  }

  .actions {
    margin-bottom: 3px;
  }
</style>
