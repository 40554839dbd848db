<!-- The button of one of a package's own actions, and the form of the values that it is run with. -->
<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { checkValues } from '../../../schemas/content';
  import type { ContentGraphic } from '../../../schemas/graphics/content/state';
  import type { PackageAction } from '../../../templates/declaration';
  import { faultUnder } from '../../forms/faults';
  import Form from '../../forms/Form.svelte';
  import type { Values } from '../../forms/spec';
  import { getDesk } from '../../state/desk.svelte';
  import Button from '../../ui/Button.svelte';
  import { actionName, usualValues, valueSpecs } from './package-offers';

  const { graphic, action }: { graphic: ContentGraphic; action: PackageAction } = $props();
  const desk = getDesk();
  const name = $derived(actionName(action));
  const specs = $derived(valueSpecs(action));
  let isOpen = $state(false);
  let typed = $state.raw<Values>();
  /** It begins with the values that it last ran with. Those of fields which a new upload has dropped are left out. */
  const values = $derived.by(() => {
    const given = typed ?? graphic.actions?.filter((run) => run.action === action.id).at(-1)?.values;
    return given ? Object.fromEntries(Object.entries(given).filter(([key]) => key in usual)) : usual;
  });
  const usual = $derived(usualValues(action));
  const checked = $derived(checkValues(action.fields, values, 'values'));

  function run(event: Event) {
    event.preventDefault();
    if (checked.fault) isOpen = true;
    else
      void desk.act({
        type: 'content.action',
        graphic: graphic.id,
        action: action.id,
        values: checked.value,
      });
  }
</script>

<div class="line action">
  <Button disabled={!graphic.onAir} onclick={run}><span class="clipped">{name}</span></Button>
  {#if specs.length > 0}
    <Button
      icon={SlidersHorizontal}
      label="Values of {name}"
      aria-pressed={isOpen}
      onclick={() => (isOpen = !isOpen)}
    />
  {/if}
</div>
{#if isOpen}
  <form class="stack" aria-label="Values of {name}" onsubmit={run}>
    <Form
      {specs}
      value={values}
      fault={faultUnder(checked.fault, 'values')}
      onchange={(next) => (typed = next)}
    />
    <div class="cluster">
      <Button type="submit" tone="primary" disabled={!graphic.onAir || !!checked.fault}>
        <span class="clipped">Run {name}</span>
      </Button>
    </div>
  </form>
{/if}

<style>
  .action {
    gap: 1px;
    max-width: 100%;
  }

  .action > :global(:first-child) {
    flex: 0 1 auto;
    min-width: 0;
  }

  /* Beneath all the buttons, so that opening it moves none of them. */
  form {
    --control: 38px;
    order: 1;
    gap: 6px;
    width: 100%;
    padding: 8px;
    border: 1px solid var(--edge);
    border-radius: var(--corner);
  }
</style>
