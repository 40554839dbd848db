<script lang="ts">
  import { directionOf } from '../../core/text/direction';
  import { getDesk } from '../state/desk.svelte';
  import { clockText } from '../state/times';
  import Badge from '../ui/Badge.svelte';
  import { lengthText, topicOf, type Entry } from './entries';
  import { isTrouble, labelOf } from './events';

  const { entry }: { entry: Entry } = $props();
  const desk = getDesk();
  const [name, words] = $derived(topicOf(entry, desk.show));
  const length = $derived(entry.durationMs ?? entry.onAirMs);
</script>

<tr>
  <td class="soft">{clockText(entry.at)}</td>
  <td class:trouble={isTrouble(entry.type)}>{labelOf(entry.type)}</td>
  <td class="words">
    {#if name}<strong><bdi>{name}</bdi></strong>{/if} <bdi dir={directionOf(words)}>{words}</bdi>
  </td>
  <td class="figure">
    {#if entry.durationMs === null}
      <Badge tone="air">Still on air</Badge>
    {:else if length !== undefined}{lengthText(length)}{/if}
  </td>
  <td class="soft by">{entry.by ?? 'Automatic'}</td>
</tr>

<style>
  strong {
    margin-right: 4px;
  }

  .trouble {
    color: var(--warn);
  }

  .by {
    margin-left: auto;
  }
</style>
