<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { rotates } from '../../core/graphics/content/view';
  import { graphicName } from '../../core/show/graphics';
  import { titleOf } from '../../templates/title';
  import { getDesk } from '../state/desk.svelte';
  import { getPreview } from '../state/preview.svelte';
  import { counted } from '../state/words';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import Menu from '../ui/Menu.svelte';
  import Pane from '../ui/Pane.svelte';
  import { contentDraft } from './content/draft';
  import { newGraphicChoices } from './new-graphics';
  import { statusWord } from './timer/actions';
  import Reading from './timer/Reading.svelte';

  const desk = getDesk();
  const preview = getPreview();
</script>

<Pane title="Graphics" flush>
  {#snippet tools()}
    <Button tone="quiet" aria-pressed={desk.opened === null} onclick={() => desk.open(null)}>
      Variables
    </Button>
    {#if desk.can('ticker.put')}
      <Menu icon={Plus} label="Add a graphic" choices={newGraphicChoices(desk)}>Add</Menu>
    {/if}
  {/snippet}

  <ul>
    {#each desk.show.graphics as graphic, index (graphic.id)}
      {@const name = graphicName(graphic)}
      {@const open = graphic.id === desk.graphic?.id}
      <li class:open>
        <button type="button" class="grow" aria-current={open} onclick={() => desk.open(graphic.id)}>
          <span class="clipped"><strong>{name}</strong></span>
          <span class="soft clipped figures">
            {#if graphic.kind === 'ticker'}
              {graphic.emptied
                ? 'Out of the picture until it has an item'
                : `${counted(graphic.items.length, 'item')} · ${graphic.status}`}
            {:else if graphic.kind === 'timer'}
              <Reading timer={graphic}>
                {#snippet children({ text, status })}{text} · {statusWord(status)}{/snippet}
              </Reading>
            {:else if contentDraft(desk, () => graphic).dirty}
              Edited, not yet taken
            {:else}
              {rotates(graphic)
                ? `Playlist of ${graphic.settings.playlist.length}`
                : titleOf(graphic.settings.content) || 'Empty'}
            {/if}
          </span>
        </button>
        {#if desk.can('graphic.show')}
          {#if index < 9}<kbd class="soft wide-only" aria-hidden="true">{index + 1}</kbd>{/if}
          <Button
            tone={graphic.onAir ? 'air' : 'plain'}
            label="{graphic.onAir ? 'On air: hide' : 'Show'} {name}"
            onclick={() => preview.toggle(graphic)}
          >
            <span class="tally">{graphic.onAir ? 'On air' : 'Show'}</span>
          </Button>
        {:else if graphic.onAir}<Badge tone="air">On air</Badge>{/if}
      </li>
    {/each}
  </ul>
  {#if desk.show.graphics.length === 0}
    <Empty title="No graphics yet">
      {desk.can('ticker.put') ? 'Choose Add for' : 'An operator can add'} a ticker, a timer or a lower third.
    </Empty>
  {/if}
</Pane>

<style>
  li {
    display: flex;
    align-items: center;
    gap: 8px;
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
