<!-- Only the rows in view are in the page, with the one that is being edited or dragged. -->
<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import type { SvelteSet } from 'svelte/reactivity';
  import { timed } from '../../../overlay/timed.svelte';
  import type { Item, Ticker } from '../../../schemas/graphics/ticker/state';
  import { getDesk } from '../../state/desk.svelte';
  import { excerpt } from '../../state/words';
  import Grip from '../../ui/Grip.svelte';
  import { itemAfter, rangeTo, rowsToDraw, type Row } from './item-rows';
  import { itemStatuses } from './item-status';
  import ItemEditor from './ItemEditor.svelte';
  import ItemRow from './ItemRow.svelte';

  interface Props {
    ticker: Ticker;
    /** The ticker's items that match the search. */
    items: Item[];
    selection: SvelteSet<string>;
    onoptions: (item: Item) => void;
    /** Drawn when there are no rows. */
    children: Snippet;
  }

  const ROW = matchMedia('(pointer: coarse)').matches ? 50 : 42;
  const STATUS_MS = 500;

  const { ticker, items, selection, onoptions, children }: Props = $props();
  const desk = getDesk();
  let list: HTMLElement;
  let scrolled = $state(0);
  let height = $state(0);
  let editing = $state.raw<Row>();
  let dragging = $state.raw<{ id: string; gap: number }>();
  let anchor: string | undefined;

  const statusOf = timed(desk.link.clock, (now) => [itemStatuses(ticker, now), now + STATUS_MS]);

  const edited = $derived(editing && ticker.items.find(({ id }) => id === editing?.item.id));
  // The row that is being edited stays, whether someone else removes its item or rewords it out of the search.
  const listed = $derived.by(() => {
    if (!editing || (edited && items.includes(edited))) return items;
    return [...items.slice(0, editing.index), edited ?? editing.item, ...items.slice(editing.index)];
  });
  const rows = $derived(rowsToDraw(listed, scrolled / ROW, height / ROW, [editing?.item.id, dragging?.id]));
  // The edited row keeps its place in the page while others move round it, since moving it would take its focus.
  const others = $derived(rows.filter(({ item }) => item.id !== editing?.item.id));
  const editedIndex = $derived(rows.find(({ item }) => item.id === editing?.item.id)?.index ?? 0);

  function select(item: Item, index: number, range: boolean) {
    const on = !selection.has(item.id);
    for (const { id } of rangeTo(listed, index, range ? anchor : undefined)) {
      if (on) selection.add(id);
      else selection.delete(id);
    }
    anchor = item.id;
  }

  const move = (item: Item, gap: number) =>
    desk.act({
      type: 'item.move',
      graphic: ticker.id,
      item: item.id,
      before: itemAfter(gap, listed, ticker.items),
    });

  async function closeEditor() {
    const id = editing?.item.id;
    editing = undefined;
    await tick();
    if (document.activeElement === document.body)
      list.querySelector<HTMLElement>(`[data-edit="${id}"]`)?.focus();
  }

  export function scrollToEnd() {
    list.scrollTop = list.scrollHeight;
  }
</script>

<div
  class="list"
  data-scrolls
  bind:this={list}
  bind:clientHeight={height}
  onscroll={() => (scrolled = list.scrollTop)}
>
  <ul aria-label="Items" style:height="{listed.length * ROW}px" style:--row="{ROW}px">
    {#each others as { item, index } (item.id)}
      <li
        style:top="{index * ROW}px"
        class:chosen={selection.has(item.id) || dragging?.id === item.id}
        aria-posinset={index + 1}
        aria-setsize={listed.length}
      >
        <Grip
          label={excerpt(item.text)}
          {index}
          count={listed.length}
          onhover={(gap) => (dragging = gap === null ? undefined : { id: item.id, gap })}
          onmove={(gap) => move(item, gap)}
        />
        <ItemRow
          graphic={ticker.id}
          {item}
          status={statusOf.current(item)}
          selected={selection.has(item.id)}
          onselect={(range) => select(item, index, range)}
          onedit={() => (editing = { item, index })}
          onoptions={() => onoptions(item)}
        />
      </li>
    {/each}
    {#if editing}
      {#key editing}
        <li style:top="{editedIndex * ROW}px">
          <ItemEditor
            graphic={ticker.id}
            item={edited ?? editing.item}
            removed={!edited}
            onclose={closeEditor}
          />
        </li>
      {/key}
    {/if}
  </ul>
  {#if listed.length === 0}{@render children()}{/if}
  {#if dragging}<div class="drop" style:top="{dragging.gap * ROW}px"></div>{/if}
</div>

<style>
  .list {
    position: relative;
    flex: 1 1 0;
    min-height: 170px;
    margin: 0 calc(-1 * var(--gap)) calc(-1 * var(--gap));
    overflow: auto;
    border-top: 1px solid var(--edge);
  }

  li {
    position: absolute;
    left: 0;
    right: 0;
    display: flex;
    align-items: center;
    gap: 4px;
    height: var(--row);
    padding-right: 4px;
    border-bottom: 1px solid var(--edge);
  }

  .chosen {
    background: var(--action-wash);
  }

  .drop {
    position: absolute;
    left: 0;
    right: 0;
    height: 2px;
    background: var(--action);
  }

  @media (max-width: 899px) {
    .list {
      flex: 0 1 auto;
      min-height: 130px;
      max-height: 50vh;
    }
  }
</style>
