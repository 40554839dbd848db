<!-- A column's name, and the fields that it fills. In a rundown it may fill several, from its own row or the next. -->
<script lang="ts">
  import { meansEnabled } from '../../core/sources/column-names';
  import { capitalised } from '../state/words';
  import type { Importing } from './importing.svelte';

  const NEXT = 'next:';
  /** In letters. */
  const WIDEST = 20;

  const { importing, column }: { importing: Importing; column: string } = $props();
  const fields = $derived(importing.preview?.fields ?? []);
  const fillsMany = $derived(importing.list.kind === 'cues');
  const filled = $derived(
    fields.flatMap(({ name }) => {
      const from = importing.mapping[name];
      return from === column ? name : from === NEXT + column ? NEXT + name : [];
    }),
  );
  const slots = $derived(fillsMany || filled.length === 0 ? [...filled, ''] : filled);

  const titleOf = ({ name, label }: (typeof fields)[number]) =>
    name === 'disabled' && meansEnabled(column) ? 'Enabled' : capitalised(label);
  const fieldOf = (choice: string) => choice.replace(NEXT, '');
  /** A select is as wide as its widest option or its column, and never as its chosen one. */
  const lengthOf = (choice: string) => fields.find(({ name }) => name === fieldOf(choice))?.label.length ?? 0;

  const change = (from: string, to: string) =>
    importing.remap({
      ...(from && { [fieldOf(from)]: '' }),
      ...(to && { [fieldOf(to)]: to.startsWith(NEXT) ? NEXT + column : column }),
    });
</script>

<div class="soft clipped">{column}</div>
{#each slots as slot, index (slot)}
  <select
    class:open={slot === ''}
    style:min-width="{Math.min(WIDEST, lengthOf(slot)) * 0.56 + 2.5}em"
    aria-label="Column {column} {index === 0 ? 'is' : 'also fills'}"
    bind:value={() => slot, (to) => change(slot, to)}
  >
    <option value="">{slot === '' && index > 0 ? 'Also…' : 'Left out'}</option>
    {#each fields as field (field.name)}<option value={field.name}>{titleOf(field)}</option>{/each}
    {#if fillsMany}
      <optgroup label="From the next row">
        {#each fields.filter(({ name }) => name.includes('.')) as field (field.name)}
          <option value={NEXT + field.name}>{titleOf(field)} (next row)</option>
        {/each}
      </optgroup>
    {/if}
  </select>
{/each}

<style>
  select {
    display: block;
    min-height: calc(var(--control) - 8px);
    margin-top: 2px;
    padding: 2px;
    font-size: var(--small);
    text-overflow: ellipsis;
  }

  .open {
    border-style: dashed;
    color: var(--ink-soft);
  }

  @media (pointer: coarse) {
    select {
      font-size: 16px;
    }
  }
</style>
