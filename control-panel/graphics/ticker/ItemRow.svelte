<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Rss from '@lucide/svelte/icons/rss';
  import Zap from '@lucide/svelte/icons/zap';
  import { directionOf } from '../../../core/text/direction';
  import type { Item } from '../../../schemas/graphics/ticker/state';
  import { textCaution } from '../../forms/cautions';
  import { getDesk } from '../../state/desk.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Menu from '../../ui/Menu.svelte';
  import { itemDraft } from './item-draft';

  interface Props {
    graphic: string;
    item: Item;
    name: string;
    status: string;
    onedit: () => void;
    onoptions: () => void;
  }

  const { graphic, item, name, status, onedit, onoptions }: Props = $props();
  const desk = getDesk();
  const draft = itemDraft(
    desk,
    () => graphic,
    () => item,
  );
  const caution = $derived(textCaution(`${item.tag ?? ''} ${item.text}`, desk));
  const target = $derived({ graphic, item: item.id });
  const toggleBreaking = () => desk.act({ type: 'item.update', ...target, breaking: !item.breaking });

  const choices = $derived([
    { label: 'Options…', hint: 'Tag, picture, times and plays', choose: onoptions },
    { label: item.breaking ? 'No longer breaking' : 'Mark as breaking', choose: toggleBreaking },
    {
      label: item.disabled ? 'Enable' : 'Disable',
      choose: () => desk.act({ type: 'item.update', ...target, disabled: !item.disabled }),
    },
    {
      label: 'Remove',
      hint: 'It finishes its trip',
      choose: () => desk.act({ type: 'item.remove', ...target }),
    },
    {
      label: 'Remove now',
      hint: 'Blanks it on screen at once',
      choose: () => desk.act({ type: 'item.removeNow', ...target }),
    },
  ]);
</script>

<button
  type="button"
  class="words line grow"
  class:resting={item.disabled}
  title={caution?.detail ?? 'Edit'}
  onclick={onedit}
>
  {#if draft.dirty}<Badge tone="warn">Unsaved</Badge>{/if}
  {#if caution}<Badge tone="warn">{caution.brief}</Badge>{/if}
  {#if item.breaking}<Badge tone="warn">Breaking</Badge>{/if}
  {#if item.tag}<span class="wide-only"><Badge>{item.tag}</Badge></span>{/if}
  <span class="clipped" dir={directionOf(item.text)}>{item.text || `Picture: ${item.image}`}</span>
</button>
{#if item.source}
  <span class="soft wide-only" title="From the source {item.source}">
    <Rss size={14} />
  </span>
{/if}
{#if status === 'on screen'}
  <Badge tone="air">on screen</Badge>
{:else}
  <span class="soft figures">
    {status}
  </span>
{/if}
<Button
  class="wide-only"
  icon={Zap}
  tone="quiet"
  label="Breaking: {name}"
  aria-pressed={!!item.breaking}
  onclick={toggleBreaking}
/>
<Menu icon={Ellipsis} tone="quiet" label="More for {name}" {choices} />

<style>
  .words {
    align-self: stretch;
    padding: 0 4px;
    overflow: hidden;
    cursor: text;
    outline-offset: -2px;
  }

  .resting {
    color: var(--ink-soft);
    text-decoration: line-through;
  }

  .soft {
    white-space: nowrap;
  }
</style>
