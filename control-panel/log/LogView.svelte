<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { untrack } from 'svelte';
  import { API } from '../state/api';
  import { getDesk } from '../state/desk.svelte';
  import { queryOf } from '../state/query';
  import { browserZone } from '../state/times';
  import Button from '../ui/Button.svelte';
  import Pane from '../ui/Pane.svelte';
  import Segments from '../ui/Segments.svelte';
  import Airings from './Airings.svelte';
  import AsRun from './AsRun.svelte';
  import { airingsQuery, logQuery, UNFILTERED } from './filter';
  import Filters from './Filters.svelte';

  const desk = getDesk();
  let part = $state<'log' | 'airings'>('log');
  let filter = $state({ ...UNFILTERED });
  const query = $derived(
    (part === 'log' ? logQuery : airingsQuery)(
      filter,
      untrack(() => desk.link.clock.now()),
    ),
  );
  const file = $derived(
    `${API}/shows/${desk.id}/${part}.csv${queryOf({ ...query, timeZone: browserZone() })}`,
  );
</script>

<div class="log">
  <Pane title="Log" flush>
    {#snippet tools()}
      <Segments label="Part" options={{ log: 'As-run', airings: 'Airings' }} bind:value={part} />
      <Button icon={Download} label="Export as CSV" href={file} download>CSV</Button>
    {/snippet}
    <Filters bind:filter events={part === 'log'} />
    {#if part === 'log'}
      <AsRun
        {query}
        onitems={filter.group === 'Everything' && !filter.items ? () => (filter.items = true) : undefined}
      />
    {:else}
      <Airings {query} />
    {/if}
  </Pane>
</div>

<style>
  .log {
    max-width: 1416px;
    margin: auto;
  }
</style>
