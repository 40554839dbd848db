<!-- Edits an object in place, by its fields' specs. It sends nothing. -->
<script lang="ts">
  import { plainContent } from '../../templates/registry';
  import ContentForm from './ContentForm.svelte';
  import Control from './Control.svelte';
  import { faultUnder, reworded } from './faults';
  import ListForm from './ListForm.svelte';
  import PairsForm from './PairsForm.svelte';
  import { isWide, type FormProps, type Values } from './spec';
  import { withCurrency } from './typed-currency';

  const props: FormProps = $props();

  const moved = (value: unknown, by: number) => (typeof value === 'number' ? value + by : value);

  function withField(value: Values, key: string, next: unknown): Values {
    const { [key]: _, ...rest } = value;
    return next === undefined ? rest : { ...value, [key]: next };
  }
</script>

{#snippet form({ specs, value, fault, placeholders, onchange }: FormProps)}
  <div class="field-grid">
    {#each specs as spec (spec.key)}
      {@const { key, control, title, fields } = spec}
      {@const inner = faultUnder(fault, key)}
      {@const change = (next: unknown) => onchange(withField(value, key, next))}
      <div data-field={key} class={[isWide(spec) && 'whole-row']}>
        {#if control === 'group'}
          {@render form({
            specs: fields,
            value: (value[key] ?? {}) as Values,
            fault: inner,
            placeholders,
            onchange: change,
          })}
        {:else if control === 'list'}
          <ListForm {spec} value={(value[key] ?? []) as Values[]} fault={inner} onchange={change} {form} />
        {:else if control === 'pairs'}
          <PairsForm {title} value={(value[key] ?? {}) as Values} fault={inner} onchange={change} />
        {:else if control === 'content'}
          <ContentForm
            value={(value[key] ?? plainContent('')) as Values}
            fault={inner}
            onchange={change}
            {form}
          />
        {:else if spec.ordinal}
          <Control
            {spec}
            value={moved(value[key], 1)}
            fault={inner && `${title} takes a whole number from 1 to ${spec.most}`}
            onchange={(next) => change(moved(next, -1))}
          />
        {:else}
          <Control
            {spec}
            value={value[key]}
            fault={inner && reworded(inner.detail, title)}
            placeholder={placeholders?.[key]}
            onchange={(next, typed = '') => onchange(withCurrency(withField(value, key, next), typed, specs))}
          />
        {/if}
      </div>
    {/each}
  </div>
{/snippet}

{@render form(props)}
