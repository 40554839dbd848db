<script lang="ts">
  import { getDesk } from '../state/desk.svelte';
  import type { Query } from '../state/query';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import Warning from '../ui/Warning.svelte';
  import { byDay } from './entries';
  import EntryRow from './EntryRow.svelte';
  import { LiveLog } from './live-log.svelte';
  import Table from './Table.svelte';

  /** `onitems` is given while the filter leaves ticker items out. Calling it includes them. */
  const { query, onitems }: { query: Query; onitems?: () => void } = $props();
  const log = new LiveLog(getDesk(), () => query);
</script>

{#if log.problem}<Warning>{log.problem.detail}</Warning>{/if}
{#if log.entries?.length}
  <Table
    label="As-run log"
    columns={[
      { title: 'Time', width: 92 },
      { title: 'Event', width: 150 },
      { title: 'What' },
      { title: 'On screen', width: 116, figure: true },
      { title: 'By', width: 220 },
    ]}
  >
    {#each byDay(log.entries) as [day, entries] (day)}
      <tbody>
        <tr class="day"><th class="soft" scope="rowgroup" colspan="5">{day}</th></tr>
        {#each entries as entry (entry.id)}<EntryRow {entry} />{/each}
      </tbody>
    {/each}
  </Table>
  {#if log.more}<div class="inset"><Button onclick={log.older}>Show older</Button></div>{/if}
{:else if log.entries}
  <Empty title={query.q ? 'Nothing matches' : 'Nothing is logged here yet'}>
    What airs is listed here as it happens.
    {#if onitems && query.q}
      Ticker items are left out: <button type="button" onclick={onitems}>search them too</button>.
    {/if}
  </Empty>
{/if}

<style>
  .day {
    background: var(--raised);
  }

  button {
    color: var(--action);
    text-decoration: underline;
  }
</style>
