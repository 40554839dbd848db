<script lang="ts">
  import { lapTime } from '../../../core/graphics/ticker/arrivals';
  import { timed } from '../../../overlay/timed.svelte';
  import type { Item, Ticker } from '../../../schemas/graphics/ticker/state';
  import { getDesk } from '../../state/desk.svelte';
  import { excerpt, waitText } from '../../state/words';
  import Empty from '../../ui/Empty.svelte';
  import List from '../../ui/List.svelte';
  import AddItems from './AddItems.svelte';
  import { itemStatuses } from './item-status';
  import ItemEditor from './ItemEditor.svelte';
  import ItemOptions from './ItemOptions.svelte';
  import ItemRow from './ItemRow.svelte';
  import Selection from './Selection.svelte';
  import TickerMenu from './TickerMenu.svelte';
  import TickerTransport from './TickerTransport.svelte';

  const STATUS_MS = 500;

  const { graphic: ticker }: { graphic: Ticker } = $props();
  const desk = getDesk();
  const graphic = $derived(ticker.id);
  const all = $derived(ticker.items);
  let options = $state.raw<{ item?: Item }>();
  let list = $state<{ reveal: (id: string | undefined) => void; edit: (item: Item) => void }>();

  const lap = $derived(waitText(lapTime(ticker, desk.link.clock.now())));
  const statusOf = timed(desk.link.clock, (now) => [itemStatuses(ticker, now), now + STATUS_MS]);
  const nameOf = ({ text, image }: Item) => excerpt(text) || `picture ${image}`;
</script>

<AddItems {ticker} onadded={() => list?.reveal(all.at(-1)?.id)} />

<List
  bind:this={list}
  entries={all}
  nouns={['item', 'items']}
  {nameOf}
  wordsOf={({ tag = '', text }) => `${tag} ${text}`}
  note="lap {lap}"
  bleed
  onpick={(item) => list?.edit(item)}
  onmove={({ id }, before) => desk.act({ type: 'item.move', graphic, item: id, before })}
>
  {#snippet tools()}
    <TickerMenu {graphic} onnewitem={() => (options = {})} />
    {#if desk.can('ticker.start')}<TickerTransport {ticker} />{/if}
  {/snippet}
  {#snippet actions(ids)}<Selection {graphic} {ids} />{/snippet}
  {#snippet row(item, { edit })}
    <ItemRow
      {graphic}
      {item}
      name={nameOf(item)}
      status={statusOf.current(item)}
      onedit={edit}
      onoptions={() => (options = { item })}
    />
  {/snippet}
  {#snippet editor(item, { removed, close })}<ItemEditor
      {graphic}
      {item}
      {removed}
      onclose={close}
    />{/snippet}
  {#snippet empty()}
    <Empty title="No items yet">
      Type a headline above and press Enter. A ticker with no items stays out of the picture.
    </Empty>
  {/snippet}
</List>

{#if options}
  {@const id = options.item?.id}
  <ItemOptions
    {graphic}
    item={all.find((item) => item.id === id) ?? options.item}
    onclose={() => (options = undefined)}
  />
{/if}
