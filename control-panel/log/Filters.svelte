<script lang="ts">
  import { graphicName } from '../../core/show/graphics';
  import { eventDeclarations } from '../../schemas/event-types';
  import { declarations } from '../../schemas/graphics/registry';
  import { getDesk } from '../state/desk.svelte';
  import { GROUP_CHOICES, PERIODS, type Filter } from './filter';

  /** A search reads the whole log, so it waits for a pause in the typing. */
  const TYPING_MS = 250;

  /** `events` is true for the as-run log, and false for the airings, which count one type of event only. */
  let { filter = $bindable(), events }: { filter: Filter; events: boolean } = $props();
  const desk = getDesk();
  const graphics = $derived(
    desk.show.graphics.filter(
      ({ id, kind }) => events || 'item.aired' in declarations[kind].events || id === filter.graphic,
    ),
  );
  let typed = $state('');

  $effect(() => {
    const search = typed;
    const timer = setTimeout(() => (filter.search = search), TYPING_MS);
    return () => clearTimeout(timer);
  });
</script>

<div class="cluster inset" role="search">
  <input type="search" aria-label="Search the log" placeholder="Search" maxlength="200" bind:value={typed} />
  {#if events}
    <select aria-label="Kind of event" bind:value={filter.group}>
      {#each GROUP_CHOICES as group (group)}<option>{group}</option>{/each}
    </select>
  {/if}
  <select aria-label="Graphic" bind:value={filter.graphic}>
    <option value="">{events ? 'All graphics' : 'All tickers'}</option>
    {#each graphics as graphic (graphic.id)}<option value={graphic.id}>{graphicName(graphic)}</option>{/each}
  </select>
  <select aria-label="Period" bind:value={filter.period}>
    {#each Object.entries(PERIODS) as [value, title] (value)}<option {value}>{title}</option>{/each}
  </select>
  {#if events}
    <label class="check">
      <input
        type="checkbox"
        disabled={filter.group !== 'Everything'}
        bind:checked={
          () =>
            filter.group === 'Everything'
              ? filter.items
              : filter.group === eventDeclarations['item.aired'].group,
          (on) => (filter.items = on)
        }
      />
      Ticker items
    </label>
  {/if}
  {#if filter.period === 'custom'}
    <div class="cluster span">
      <label class="line"><span>From</span><input type="datetime-local" bind:value={filter.from} /></label>
      <label class="line"><span>To</span><input type="datetime-local" bind:value={filter.to} /></label>
    </div>
  {/if}
</div>

<style>
  input[type='search'] {
    flex: 4 1 260px;
  }

  select,
  .check {
    flex: 1 1 130px;
  }

  .check {
    max-width: max-content;
    padding: 0 6px;
  }

  .span {
    flex-basis: 100%;
    gap: 6px 16px;
  }

  .line {
    flex: 0 1 300px;
    min-width: 0;
  }

  .line span {
    flex: 0 0 36px;
  }
</style>
