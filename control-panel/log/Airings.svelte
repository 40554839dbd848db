<script lang="ts">
  import { directionOf } from '../../core/text/direction';
  import type { Answer } from '../../schemas/answers';
  import { getDesk } from '../state/desk.svelte';
  import { Fetched } from '../state/fetched.svelte';
  import { queryOf, type Query } from '../state/query';
  import { momentText } from '../state/times';
  import { counted } from '../state/words';
  import Empty from '../ui/Empty.svelte';
  import Warning from '../ui/Warning.svelte';
  import { lengthText, nameOfGraphic } from './entries';
  import Table from './Table.svelte';

  const SHOWN = 200;

  /** Long, because counting reads the whole log. */
  const RECOUNT_MS = 15_000;

  const { query }: { query: Query } = $props();
  const desk = getDesk();
  const counts = new Fetched<{ items: Answer<'Airing'>[] }>(
    desk,
    () => `/shows/${desk.id}/airings${queryOf(query)}`,
    RECOUNT_MS,
  );
  const items = $derived(counts.value?.items ?? []);
</script>

{#if counts.problem}<Warning>{counts.problem.detail}</Warning>{/if}
{#if items.length > 0}
  <Table
    label="Airings of each ticker item"
    columns={[
      { title: 'Item' },
      { title: 'Aired', width: 120, figure: true },
      { title: 'On screen', width: 116, figure: true },
      { title: 'Ticker', width: 150 },
      { title: 'First', width: 170 },
      { title: 'Last', width: 170 },
    ]}
  >
    <tbody>
      {#each items.slice(0, SHOWN) as { graphic, item, text, airings, durationMs, firstAt, lastAt } (`${graphic} ${item} ${text}`)}
        <tr>
          <td class="words"><bdi dir={directionOf(text)}>{text || `Picture (${item})`}</bdi></td>
          <td class="figure"><strong>{counted(airings, 'time')}</strong></td>
          <td class="figure">{lengthText(durationMs)}</td>
          <td class="soft">{nameOfGraphic(graphic, desk.show)}</td>
          <td class="soft wide-only">{momentText(firstAt)}</td>
          <td class="soft wide-only">{momentText(lastAt)}</td>
        </tr>
      {/each}
    </tbody>
  </Table>
  {#if items.length > SHOWN}
    <p class="soft inset">
      These are the {SHOWN} most aired. The CSV has all {counted(items.length, 'item')}.
    </p>
  {/if}
{:else if counts.value}
  <Empty title="No airings">
    Each time a ticker item comes on screen it is counted here, as proof for a sponsor.
  </Empty>
{/if}
