<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { tick } from 'svelte';
  import { check } from '../../schemas/explain';
  import { name as variableName } from '../../schemas/fields';
  import DraftForm from '../forms/DraftForm.svelte';
  import Field from '../forms/Field.svelte';
  import Setting from '../forms/Setting.svelte';
  import { plainSpec } from '../forms/spec';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Pane from '../ui/Pane.svelte';

  const desk = getDesk();
  const draft = desk.draft(
    () => 'new variable',
    () => '',
  );
  const fault = $derived.by(() => {
    if (desk.show.variables.some(({ name }) => name === draft.value))
      return 'There is already a variable of that name';
    return draft.dirty
      ? check(variableName, draft.value).fault?.detail.replace('The body', 'A name')
      : undefined;
  });
  const set = (name: string, value: string | null) =>
    ({ type: 'variables.set', values: { [name]: value } }) as const;
  let fields: HTMLElement;

  async function add(name: string) {
    const problem = await desk.send(set(name, ''));
    await tick();
    const index = desk.show.variables.findIndex((variable) => variable.name === name);
    if (!problem) fields?.querySelectorAll('input')[index]?.focus();
    return problem;
  }
</script>

<Pane title="Variables">
  <p class="soft">
    Write <code>{'{{name}}'}</code> in any headline, label or content, and it follows the value here.
    {#if desk.show.variables.length === 0}Add the first one below.{/if}
  </p>
  <div class="field-grid" bind:this={fields}>
    {#each desk.show.variables as { name, value } (name)}
      {@const spec = { ...plainSpec(name, `{{${name}}}`, 'text'), airs: 'as written' as const }}
      <Setting owner="variables" {spec} {value} onAir save={(next) => desk.send(set(name, String(next)))}>
        {#snippet beside()}
          {#if Number.isFinite(Number(value))}
            <Button label="{name} minus 1" onclick={() => desk.act({ type: 'variable.add', name, by: -1 })}>
              −1
            </Button>
            <Button label="{name} plus 1" onclick={() => desk.act({ type: 'variable.add', name, by: 1 })}>
              +1
            </Button>
          {/if}
          <Button icon={Trash} tone="quiet" label="Remove {name}" onclick={() => desk.act(set(name, null))} />
        {/snippet}
      </Setting>
    {/each}
  </div>
  <div class="new">
    <DraftForm
      {draft}
      fault={fault ? { field: '', detail: fault } : undefined}
      button="Add variable"
      save={add}
    >
      <Field title="New variable" {fault}>
        {#snippet children(field)}
          <input {...field} placeholder="home.score" autocomplete="off" bind:value={draft.value} />
        {/snippet}
      </Field>
    </DraftForm>
  </div>
</Pane>

<style>
  .field-grid {
    --narrowest-field: 280px;
  }

  .new {
    max-width: 320px;
  }
</style>
