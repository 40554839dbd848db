<script lang="ts">
  import { describe } from '../../core/history/describe';
  import { commands, parseCommand, type CommandType } from '../../schemas/commands/table';
  import type { Fault } from '../../schemas/explain';
  import Form from '../forms/Form.svelte';
  import { pick, specsOf, type Values } from '../forms/spec';
  import { getDesk } from '../state/desk.svelte';
  import { capitalised } from '../state/words';
  import Warning from '../ui/Warning.svelte';
  import { newStep, stepsFor, targetsIn } from './steps';

  const {
    step,
    number,
    fault,
    onchange,
  }: { step: Values; number: number; fault?: Fault; onchange: (step: Values) => void } = $props();
  const desk = getDesk();
  const graphicOf = (id: unknown) => desk.show.graphics.find((graphic) => graphic.id === id);
  const graphic = $derived(graphicOf(step.graphic));
  const actions = $derived(stepsFor(graphic, desk.show));
  const type = $derived(String(step.type));
  const gone = $derived(step.graphic !== undefined && !graphic);
  const offered = $derived(gone ? undefined : actions.find((action) => action.type === type));

  /** A step that came from a sheet or the API may be one that this form does not offer. The fields that it has can be edited. */
  const given = $derived(Object.keys(step).join());
  const specs = $derived(
    offered?.varying?.specs(step) ??
      offered?.specs ??
      pick(specsOf(commands[type as CommandType].input), given.split(',')),
  );
  const description = $derived.by(() => {
    const checked = parseCommand(step);
    return checked.fault ? type : capitalised(describe(checked.value, desk.show));
  });

  /** Its field already asks for one. */
  const awaitsScene = $derived(type === 'obs.switch' && !step.scene);

  function retarget(id: string) {
    const next = graphicOf(id);
    const kept = next && stepsFor(next, desk.show).some((action) => action.type === type);
    onchange(kept ? { ...step, graphic: id } : newStep(next, desk.show));
  }
</script>

<div class="stack">
  <div class="field-grid choice">
    <select aria-label="Step {number}: what" bind:value={() => String(step.graphic ?? ''), retarget}>
      {#if gone}<option value={step.graphic}>{step.graphic}</option>{/if}
      {#each targetsIn(desk.show) as [id, name] (id)}<option value={id}>{name}</option>{/each}
    </select>
    <select
      aria-label="Step {number}: action"
      disabled={gone}
      bind:value={() => type, (next) => onchange(newStep(graphic, desk.show, next))}
    >
      {#if !offered}<option value={type}>{description}</option>{/if}
      {#each gone ? [] : actions as action (action.type)}
        <option value={action.type}>
          {action.label}
        </option>
      {/each}
    </select>
  </div>
  {#if gone}
    <Warning>This graphic has been removed. Choose another, or remove the step.</Warning>
  {:else if specs.length > 0}
    <Form
      {specs}
      value={step}
      fault={awaitsScene ? undefined : fault}
      onchange={(next) => onchange(offered?.varying?.changed(next, step) ?? next)}
    />
  {/if}
</div>

<style>
  .choice {
    --narrowest-field: 140px;
    gap: 6px;
  }
</style>
