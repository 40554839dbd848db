<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Snippet } from 'svelte';
  import type { Fault } from '../../schemas/explain';
  import Button from '../ui/Button.svelte';
  import Warning from '../ui/Warning.svelte';
  import Entries from './Entries.svelte';
  import { faultUnder, reworded } from './faults';
  import type { FormProps, Spec, Values } from './spec';

  interface Props {
    spec: Spec;
    value: Values[];
    fault?: Fault;
    onchange: (value: Values[]) => void;
    /** Draws the fields of one row. */
    form: Snippet<[FormProps]>;
  }

  const { spec, value, fault, onchange, form }: Props = $props();
</script>

<fieldset class="stack">
  <legend>{spec.title}</legend>
  <Entries {value} noun="row" {onchange}>
    {#snippet children(entry, index, change)}
      {@render form({ specs: spec.fields, value: entry, fault: faultUnder(fault, index), onchange: change })}
    {/snippet}
  </Entries>
  {#if fault?.field === ''}<Warning>{reworded(fault.detail, spec.title)}</Warning>{/if}
  <div><Button icon={Plus} onclick={() => onchange([...value, {}])}>Add a row</Button></div>
</fieldset>

<style>
  fieldset {
    gap: 6px;
    --narrowest-field: 110px;
  }

  legend {
    margin-bottom: 6px;
  }
</style>
