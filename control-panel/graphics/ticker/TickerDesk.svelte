<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { lapTime } from '../../../core/graphics/ticker/arrivals';
  import type { Item, Ticker } from '../../../schemas/graphics/ticker/state';
  import { getDesk } from '../../state/desk.svelte';
  import { counted, waitText } from '../../state/words';
  import Empty from '../../ui/Empty.svelte';
  import AddItems from './AddItems.svelte';
  import { matching } from './item-rows';
  import ItemList from './ItemList.svelte';
  import ItemOptions from './ItemOptions.svelte';
  import Selection from './Selection.svelte';
  import TickerMenu from './TickerMenu.svelte';
  import TickerTransport from './TickerTransport.svelte';

  const { graphic: ticker }: { graphic: Ticker } = $props();
  const desk = getDesk();
  const graphic = $derived(ticker.id);
  const all = $derived(ticker.items);
  const selection = new SvelteSet<string>();
  let search = $state('');
  let options = $state.raw<{ item?: Item }>();
  let list = $state<ReturnType<typeof ItemList>>();

  const items = $derived(matching(all, search));
  // Only what is in sight counts as selected, so that a search can never remove an item unseen.
  const selected = $derived(
    selection.size > 0 ? items.filter(({ id }) => selection.has(id)).map(({ id }) => id) : [],
  );
  const lap = $derived(waitText(lapTime(ticker, desk.link.clock.now())));

  function selectAll(on: boolean) {
    selection.clear();
    if (on) for (const { id } of items) selection.add(id);
  }
</script>

<AddItems {ticker} onadded={() => list?.scrollToEnd()} />

<div class="cluster tools">
  <input
    type="checkbox"
    aria-label="Select all"
    indeterminate={selected.length > 0 && selected.length < items.length}
    bind:checked={() => selected.length > 0 && selected.length === items.length, selectAll}
  />
  <input class="search" type="search" aria-label="Search items" placeholder="Search" bind:value={search} />
  {#if selected.length > 0}
    <Selection {graphic} ids={selected} />
  {:else}
    <span class="soft figures">
      {search ? `${items.length} of ` : ''}{counted(all.length, 'item')} · lap {lap}
    </span>
  {/if}
  <span class="grow"></span>
  <div class="cluster">
    <TickerMenu {graphic} onnewitem={() => (options = {})} />
    {#if desk.can('ticker.start')}<TickerTransport {ticker} />{/if}
  </div>
</div>

<ItemList bind:this={list} {ticker} {items} {selection} onoptions={(item) => (options = { item })}>
  {#if all.length === 0}
    <Empty title="No items yet">
      Type a headline above and press Enter. A ticker with no items stays out of the picture.
    </Empty>
  {:else}
    <Empty title="Nothing matches">Try fewer words, or clear the search.</Empty>
  {/if}
</ItemList>

{#if options}
  {@const id = options.item?.id}
  <ItemOptions
    {graphic}
    item={all.find((item) => item.id === id) ?? options.item}
    onclose={() => (options = undefined)}
  />
{/if}

<style>
  .tools {
    gap: 6px 10px;
  }

  input[type='checkbox'] {
    margin-left: calc(30px - var(--gap));
  }

  .search {
    flex: 1 1 80px;
    max-width: 170px;
  }
</style>
