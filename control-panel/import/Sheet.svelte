<!-- The file's rows under the fields that they fill, with what is amiss beneath each row. -->
<script lang="ts">
  import { directionOf } from '../../core/text/direction';
  import type { PreviewRow } from '../../schemas/plain/import-preview';
  import { grouped } from '../../schemas/plain/limits';
  import Button from '../ui/Button.svelte';
  import ColumnHead from './ColumnHead.svelte';
  import type { Importing } from './importing.svelte';

  const PAGE = 100;

  interface Props {
    importing: Importing;
    rows: PreviewRow[];
    chosen: PreviewRow | undefined;
    onchoose: (row: PreviewRow) => void;
  }

  const { importing, rows, chosen, onchoose }: Props = $props();
  const columns = $derived(importing.preview?.columns ?? []);
  const name = $props.id();
  let drawn = $state(PAGE);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (so that the keyboard can scroll it) -->
<div class="sheet" role="region" aria-label="The rows" tabindex="0">
  <table>
    <thead>
      <tr>
        <th class="place"><span class="unseen">Row</span></th>
        {#each columns as column, index (index)}<th><ColumnHead {importing} {column} /></th>{/each}
      </tr>
    </thead>
    {#each rows.slice(0, drawn) as row, index (index)}
      {@const notes = [...(row.fault ? [`Left out: ${row.fault}`] : []), ...(row.warnings ?? [])]}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions (its radio button takes the keys) -->
      <tbody class:chosen={row === chosen} class:bad={row.fault} onclick={() => onchoose(row)}>
        <tr>
          <th class="place soft figures" scope="row">
            <label class="line">
              <input
                type="radio"
                {name}
                aria-label={row.place}
                checked={row === chosen}
                onchange={() => onchoose(row)}
              />
              {row.place.replace(/^\D+/, '')}
            </label>
          </th>
          {#each columns as _, column (column)}
            {@const cell = row.cells[column] ?? ''}
            <td dir={directionOf(cell)}><div class="cell" class:alone={columns.length === 1}>{cell}</div></td>
          {/each}
        </tr>
        {#each notes as note, at (at)}
          <tr><td class="note" colspan={columns.length + 1}><p>{note}</p></td></tr>
        {/each}
      </tbody>
    {/each}
  </table>
  {#if rows.length > drawn}
    <Button tone="quiet" onclick={() => (drawn += 3 * PAGE)}>Show more of the {grouped(rows.length)}</Button>
  {/if}
</div>

<style>
  .sheet {
    position: relative;
    min-height: 0;
    overflow: auto;
    border: 1px solid var(--edge);
    border-radius: 6px;
  }

  table {
    width: 100%;
    border-spacing: 0;
    font-size: 13px;
  }

  th,
  td {
    padding: 4px;
    font-weight: inherit;
    text-align: start;
    vertical-align: top;
  }

  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    min-width: 92px;
    max-width: 200px;
    background: var(--raised);
  }

  thead .place {
    width: 1px;
    min-width: 0;
  }

  tbody {
    cursor: pointer;
  }

  tbody tr:first-child > * {
    border-top: 1px solid var(--edge);
  }

  input {
    width: 14px;
    height: 14px;
  }

  .cell {
    max-width: 170px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .alone {
    max-width: none;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }

  .bad .cell {
    color: var(--ink-soft);
    text-decoration: line-through;
  }

  .bad {
    background: var(--warn-wash);
  }

  .chosen {
    background: var(--action-wash);
  }

  .note {
    padding-top: 0;
    color: var(--warn);
    font-size: var(--small);
  }

  /* It stays in sight while the columns scroll. */
  .note p {
    position: sticky;
    left: 4px;
    width: fit-content;
    max-width: min(600px, 100vw - 80px);
    overflow-wrap: anywhere;
  }
</style>
