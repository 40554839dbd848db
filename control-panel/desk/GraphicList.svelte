<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import { graphicName } from '../../core/show/graphics';
  import AddButton from '../add/AddButton.svelte';
  import { addableKinds } from '../add/offers';
  import { panelOf } from '../graphics/registry';
  import { getDesk } from '../state/desk.svelte';
  import { getPreview } from '../state/preview.svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import Pane from '../ui/Pane.svelte';
  import { graphicFontCaution } from './graphic-fonts';

  const desk = getDesk();
  const preview = getPreview();
  const mayAdd = addableKinds(desk).length > 0;

  /** On a narrow screen the whole page scrolls, and must stay with the controls that are being used. */
  function reveal(row: HTMLElement) {
    const list = row.offsetParent;
    if (list && list.scrollHeight > list.clientHeight) row.scrollIntoView({ block: 'nearest' });
  }
</script>

<Pane title="Graphics" flush>
  {#snippet tools()}
    <Button tone="quiet" aria-pressed={desk.opened === null} onclick={() => desk.open(null)}>
      Variables
    </Button>
    {#if mayAdd}
      <AddButton />
    {/if}
  {/snippet}

  <ul>
    {#each desk.show.graphics as graphic, index (graphic.id)}
      {@const name = graphicName(graphic)}
      {@const { Summary, Strip, faults } = panelOf(graphic)}
      {@const fault = faults?.(graphic, desk)[0]}
      {@const open = graphic.id === desk.graphic?.id}
      {@const caution = graphicFontCaution(graphic, desk)}
      <li class:open {@attach open && reveal}>
        <button type="button" class="grow" aria-current={open} onclick={() => desk.open(graphic.id)}>
          <span class="clipped"><strong>{name}</strong></span>
          <span class="soft clipped figures"><Summary {graphic} /></span>
        </button>
        {#if graphic.settings.pinned}
          <span class="soft line" role="img" aria-label="Pinned" title="Pinned: Clear all leaves it on air">
            <Pin size={14} />
          </span>
        {/if}
        {#if fault}<span title={fault.text}>
            <Badge tone="warn">{fault.stopped ? 'Failed' : 'Error'}</Badge>
          </span>{/if}
        {#if caution}<span title={caution}><Badge tone="warn">No font</Badge></span>{/if}
        {#if desk.can('graphic.show')}
          {#if index < 9}<kbd class="soft wide-only" aria-hidden="true">{index + 1}</kbd>{/if}
          <Button
            tone={graphic.onAir ? 'air' : 'plain'}
            label="{graphic.onAir
              ? `On air: ${preview.mayShow(graphic) ? 'replay' : 'hide'}`
              : 'Show'} {name}"
            onclick={() => preview.toggle(graphic)}
          >
            <span class="tally">{graphic.onAir ? 'On air' : 'Show'}</span>
          </Button>
        {:else if graphic.onAir}<Badge tone="air">On air</Badge>{/if}
        {#if Strip && !open}<Strip {graphic} />{/if}
      </li>
    {/each}
  </ul>
  {#if desk.show.graphics.length === 0}
    <Empty title="No graphics yet">
      {mayAdd ? 'Choose Add for' : 'An operator can add'} a ticker, a timer or a lower third.
    </Empty>
  {/if}
</Pane>

<style>
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 8px;
    padding-right: 6px;
    border-bottom: 1px solid var(--edge);
  }

  .open {
    background: var(--action-wash);
  }

  li > button {
    display: grid;
    padding: 8px 0 8px var(--gap);
    outline-offset: -2px;
  }

  .tally {
    width: 46px;
    text-align: center;
  }
</style>
