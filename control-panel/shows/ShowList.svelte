<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { nameOf } from '../../core/lists';
  import type { ShowSummary } from '../../schemas/events';
  import { showSettings } from '../../schemas/show';
  import Setting from '../forms/Setting.svelte';
  import { pick, specsOf } from '../forms/spec';
  import { getDesk } from '../state/desk.svelte';
  import { idFor } from '../state/ids';
  import { copyName } from '../state/names';
  import Button from '../ui/Button.svelte';
  import Confirm, { type Question } from '../ui/Confirm.svelte';
  import Empty from '../ui/Empty.svelte';
  import Pane from '../ui/Pane.svelte';
  import ExportShow from './ExportShow.svelte';
  import ImportShow from './ImportShow.svelte';
  import { deskAddress } from './show-address';

  const desk = getDesk();
  let question = $state.raw<Question>();

  function duplicate(show: ShowSummary) {
    const name = copyName(nameOf(show));
    void desk.call('POST', '/shows', { id: idFor(name, desk.shows, 'copy'), name, copyOf: show.id });
  }

  const askToDelete = (show: ShowSummary) =>
    (question = {
      title: `Delete ${nameOf(show)}?`,
      text: 'Anything that it has on air goes off. You can restore it from the bin.',
      button: 'Move to the bin',
      act: () => desk.call('DELETE', `/shows/${show.id}`),
    });
</script>

<Pane title="Shows" flush>
  {#snippet tools()}{#if desk.ownsServer}<ImportShow />{/if}{/snippet}
  <ul>
    {#each desk.liveShows as show (show.id)}
      <li class="cluster" class:here={show.id === desk.id}>
        <div class="rename">
          {#if desk.can('show.update')}
            {#each pick(specsOf(showSettings), ['name']) as spec (spec.key)}
              <Setting
                owner="show {show.id}"
                spec={{ ...spec, title: `Name of /overlay/${show.id}` }}
                value={show.name}
                placeholder={show.id}
                save={(name) => desk.request('PATCH', `/shows/${show.id}`, { name })}
              />
            {/each}
          {:else}
            <strong>{nameOf(show)}</strong>
            <p class="soft">/overlay/{show.id}</p>
          {/if}
        </div>
        <div class="cluster actions">
          <Button label="Open {nameOf(show)}" href="{deskAddress(show.id)}#desk">Open</Button>
          {#if desk.ownsServer}
            <Button icon={Copy} label="Duplicate {nameOf(show)}" onclick={() => duplicate(show)}>
              Duplicate
            </Button>
          {/if}
          {#if desk.is('admin')}
            <ExportShow {show} />
          {/if}
          {#if desk.ownsServer}
            <Button icon={Trash} label="Delete {nameOf(show)}" onclick={() => askToDelete(show)} />
          {/if}
        </div>
      </li>
    {/each}
  </ul>
  {#if desk.liveShows.length === 0}
    <Empty title="No shows">
      {desk.ownsServer
        ? 'Create one from a starter, or restore one from the bin.'
        : 'Ask an admin to create one, or to restore yours.'}
    </Empty>
  {/if}
</Pane>

<Confirm bind:question />

<style>
  li {
    align-items: flex-end;
    padding: var(--gap);
    border-bottom: 1px solid var(--edge);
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
