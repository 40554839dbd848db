<!-- Edits an object in place, by its fields' specs. It sends nothing. -->
<script lang="ts">
  import type { Fault } from '../../schemas/explain';
  import ContentForm from './ContentForm.svelte';
  import Control from './Control.svelte';
  import { faultUnder, reworded } from './faults';
  import Form from './Form.svelte';
  import ListForm from './ListForm.svelte';
  import PairsForm from './PairsForm.svelte';
  import { isWide, type Spec, type Values } from './spec';

  interface Props {
    specs: Spec[];
    value: Values;
    /** Its field is a path from this object. */
    fault?: Fault;
    placeholders?: Record<string, string | undefined>;
    onchange: (value: Values) => void;
  }

  const { specs, value, fault, placeholders = {}, onchange }: Props = $props();

  function set(key: string, next: unknown) {
    const { [key]: _, ...rest } = value;
    onchange(next === undefined ? rest : { ...value, [key]: next });
  }
</script>

<div class="field-grid">
  {#each specs as spec (spec.key)}
    {@const { key, control, title, fields } = spec}
    {@const inner = faultUnder(fault, key)}
    {@const change = (next: unknown) => set(key, next)}
    <div class={[isWide(spec) && 'whole-row']}>
      {#if control === 'group'}
        <Form
          specs={fields}
          value={(value[key] ?? {}) as Values}
          fault={inner}
          {placeholders}
          onchange={change}
        />
      {:else if control === 'list'}
        <ListForm {spec} value={(value[key] ?? []) as Values[]} fault={inner} onchange={change} />
      {:else if control === 'pairs'}
        <PairsForm {title} value={(value[key] ?? {}) as Values} fault={inner} onchange={change} />
      {:else if control === 'content'}
        <ContentForm value={(value[key] ?? { template: 'text' }) as Values} fault={inner} onchange={change} />
      {:else}
        <Control
          {spec}
          value={value[key]}
          fault={inner && reworded(inner.detail, title)}
          placeholder={placeholders[key]}
          onchange={change}
        />
      {/if}
    </div>
  {/each}
</div>
