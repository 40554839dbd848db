<!-- Names and their values, such as the variables that a cue sets. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Fault } from '../../schemas/explain';
  import Button from '../ui/Button.svelte';
  import Warning from '../ui/Warning.svelte';
  import Entries from './Entries.svelte';
  import { reworded } from './faults';
  import type { Values } from './spec';

  const {
    title,
    value,
    fault,
    onchange,
  }: { title: string; value: Values; fault?: Fault; onchange: (value: Values) => void } = $props();

  // Kept as a list, so that two pairs are not merged when a half-typed name happens to equal another.
  let typed = $state.raw<[string, unknown][]>([]);
  const pairs = $derived(
    JSON.stringify(Object.fromEntries(typed)) === JSON.stringify(value) ? typed : Object.entries(value),
  );
  const change = (next: [string, unknown][]) => onchange(Object.fromEntries((typed = next)));
</script>

<div class="stack" role="group" aria-label={title}>
  <Entries value={pairs} noun="pair" onchange={change}>
    {#snippet children([name, text], _, set)}
      <div class="field-grid">
        <input aria-label="Name" placeholder="Name" bind:value={() => name, (next) => set([next, text])} />
        <input
          aria-label="Value"
          placeholder="Value"
          bind:value={() => String(text ?? ''), (next) => set([name, next])}
        />
      </div>
    {/snippet}
  </Entries>
  {#if fault}<Warning>{reworded(fault.detail, 'Each line')}</Warning>{/if}
  <div><Button icon={Plus} onclick={() => change([...pairs, ['', '']])}>Add a name</Button></div>
</div>
