<script lang="ts">
  import type { Fault } from '../../schemas/explain';
  import { weekdays } from '../../schemas/plain/names';
  import { graphicOccasions } from '../../schemas/rules';
  import Checks from '../forms/Checks.svelte';
  import { faultUnder } from '../forms/faults';
  import Form from '../forms/Form.svelte';
  import Pick from '../forms/Pick.svelte';
  import type { Values } from '../forms/spec';
  import { getDesk } from '../state/desk.svelte';
  import { capitalised } from '../state/words';
  import Warning from '../ui/Warning.svelte';
  import {
    graphicsIn,
    newOccasion,
    occasionChoices,
    sourcesIn,
    typedFields,
    type OccasionName,
  } from './occasions';

  const { value, fault, onchange }: { value: Values; fault?: Fault; onchange: (value: Values) => void } =
    $props();
  const desk = getDesk();
  const event = $derived(value.event as OccasionName);
  const kind = $derived(graphicOccasions.get(event)?.kind);
  const specs = $derived(
    typedFields(event, {
      name: desk.show.variables.map(({ name }) => name),
      output: desk.overlays.flatMap(({ name }) => name || []),
    }),
  );
</script>

{#snippet part(key: string, noun: string, options: [string, string][])}
  <Pick
    title={capitalised(noun)}
    {options}
    fault={faultUnder(fault, key) &&
      (options.length > 0 ? `Choose a ${noun}.` : `This show has no ${noun} yet.`)}
    bind:value={() => String(value[key]), (id) => onchange({ ...value, [key]: id })}
  />
{/snippet}

<div class="field-grid">
  <Pick
    title="When"
    options={occasionChoices}
    description={event.startsWith('obs.') && desk.obs?.state !== 'connected'
      ? 'OBS must be connected, under Outputs, or have an overlay of this show open'
      : undefined}
    bind:value={() => event, (next) => onchange(newOccasion(next, desk.show, value))}
  />
  {#if kind}{@render part('graphic', kind, graphicsIn(desk.show, kind))}{/if}
  {#if 'source' in value}{@render part('source', 'source', sourcesIn(desk.show))}{/if}
</div>
{#if specs.length > 0}<Form {specs} {value} {fault} {onchange} />{/if}
{#if event === 'time'}
  <Checks
    legend="On these days"
    options={weekdays.map((day): [string, string] => [day, capitalised(day)])}
    value={value.days as string[]}
    onchange={(days) => onchange({ ...value, days: weekdays.filter((day) => days.includes(day)) })}
  />
  {#if faultUnder(fault, 'days')}<Warning>Tick at least one day.</Warning>{/if}
{/if}
