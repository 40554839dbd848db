<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { directionOf } from '../../../core/text/direction';
  import type { Ticker } from '../../../schemas/graphics/ticker/state';
  import { getDesk } from '../../state/desk.svelte';
  import { excerpt } from '../../state/words';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import List from '../../ui/List.svelte';
  import AddItems from './AddItems.svelte';
  import TickerTransport from './TickerTransport.svelte';

  const { graphic: ticker }: { graphic: Ticker } = $props();
  const desk = getDesk();
  const graphic = $derived(ticker.id);
  // A token for one graphic runs its actions, and items are not among those.
  const edits = desk.me.graphics === undefined;
  let list = $state<{ reveal: (id: string | undefined) => void }>();
  const nameOf = ({ text, image }: Ticker['items'][number]) => excerpt(text) || `picture ${image}`;
</script>

{#if desk.can('graphic.show')}
  <!-- Two buttons, so that a double tap does not take back its own first half. -->
  <div class="pair air">
    <Button tone="next" disabled={ticker.onAir} onclick={() => desk.act({ type: 'graphic.show', graphic })}>
      Show
    </Button>
    <Button disabled={!ticker.onAir} onclick={() => desk.act({ type: 'graphic.hide', graphic })}>Hide</Button>
  </div>
  <div class="pair"><TickerTransport {ticker} /></div>
{/if}

{#if edits}<AddItems {ticker} onadded={() => list?.reveal(ticker.items.at(-1)?.id)} />{/if}

<List
  bind:this={list}
  entries={ticker.items}
  nouns={['item', 'items']}
  {nameOf}
  wordsOf={({ tag = '', text }) => `${tag} ${text}`}
>
  {#snippet row(item)}
    {#if item.breaking}<Badge tone="warn">Breaking</Badge>{/if}
    <span class="grow clipped" dir={directionOf(item.text)}>{item.text || `Picture: ${item.image}`}</span>
    {#if edits}<Button
        icon={Trash}
        tone="quiet"
        label="Remove {nameOf(item)}"
        onclick={() => desk.act({ type: 'item.remove', graphic, item: item.id })}
      />{/if}
  {/snippet}
  {#snippet empty()}<p class="soft">No items yet.</p>{/snippet}
</List>

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--gap);
  }

  .air {
    --control: 96px;
    font-size: 24px;
  }
</style>
