<!-- What a user may set of a package's template. It is saved whole, as one undo step. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { untrack } from 'svelte';
  import type { CommandInput } from '../../schemas/commands/table';
  import { check } from '../../schemas/explain';
  import { UNKNOWN_STEPS } from '../../schemas/plain/package';
  import { templateInput } from '../../schemas/template';
  import type { PackageTemplate } from '../../templates/declaration';
  import NumberInput from '../designer/inspector/NumberInput.svelte';
  import { graphicsOf } from '../designer/show-designs';
  import { reworded } from '../forms/faults';
  import Field from '../forms/Field.svelte';
  import Pick from '../forms/Pick.svelte';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Warning from '../ui/Warning.svelte';
  import ChooseFile from './ChooseFile.svelte';
  import Marks from './Marks.svelte';
  import { pageFieldsFault, pageFieldsOf, withPageFields } from './page-fields';
  import PageFields from './PageFields.svelte';
  import { fileOf } from './show-packages';
  import Warnings from './Warnings.svelte';
  import { FORMAT_NAMES } from './words';

  const { template, onclose }: { template: PackageTemplate; onclose: () => void } = $props();
  const desk = getDesk();
  const form = $props.id();
  const first = untrack(() => template);
  let name = $state(first.name);
  let own = $state(structuredClone(first.package));
  let fields = $state.raw(pageFieldsOf(first));
  let refusal = $state<string>();

  const body = $derived.by(() => {
    const edited = { ...first, name: name.trim(), package: $state.snapshot(own) } as PackageTemplate;
    const {
      id: _id,
      drawing: _drawing,
      ...rest
    } = own.format === 'caspar' ? withPageFields(edited, fields) : edited;
    return { ...rest, preset: { ...rest.preset, name: undefined } };
  });
  const { fault } = $derived(check(templateInput, body));
  const faultAt = (path: string, title: string) =>
    fault?.field === `package.${path}` ? reworded(fault.detail, title) : undefined;
  const fieldsFault = $derived(own.format === 'caspar' ? pageFieldsFault(fields) : undefined);
  const isBeside = $derived(/^package\.(?:steps|outSeconds|marks)/.test(fault?.field ?? ''));
  const problem = $derived(fieldsFault ?? (isBeside ? undefined : fault?.detail) ?? refusal);
  const isOnAir = $derived(graphicsOf(desk.show, first.id).some(({ onAir }) => onAir));

  async function send(command: object, done: string) {
    refusal = (await desk.send({ ...command, template: first.id } as CommandInput))?.detail;
    if (refusal) return;
    desk.say(done, 'done');
    onclose();
  }

  function save(event: SubmitEvent) {
    event.preventDefault();
    if (!fault && !fieldsFault)
      void send({ type: 'template.put', ...body }, `Saved ${body.name || first.id}`);
  }
</script>

<Dialog title="Settings of {first.name}" {onclose}>
  <form id={form} class="stack" novalidate onsubmit={save}>
    <Warnings warnings={own.warnings} />
    <Field
      title="Name"
      description="{FORMAT_NAMES[own.format]}, {own.width}×{own.height}, from {fileOf(
        desk.show,
        first,
      )}. Scripts know it as {first.id}."
    >
      {#snippet children(field)}<input {...field} maxlength={80} dir="auto" bind:value={name} />{/snippet}
    </Field>
    {#if own.format === 'caspar'}
      {@const page = own}
      <PageFields bind:fields />
      <div class="field-grid">
        <Pick
          title="Data is sent as"
          options={[
            ['json', 'JSON'],
            ['xml', 'XML'],
          ]}
          bind:value={page.data}
        />
        <Field
          title="Steps"
          description="Leave it empty if you do not know"
          fault={faultAt('steps', 'Steps')}
        >
          {#snippet children(field)}
            <NumberInput
              {...field}
              min={0}
              value={page.steps === UNKNOWN_STEPS ? undefined : page.steps}
              onchange={(steps) => (page.steps = steps ?? UNKNOWN_STEPS)}
            />
          {/snippet}
        </Field>
        <Field
          title="Time to leave (s)"
          description="How long its way out takes"
          fault={faultAt('outSeconds', 'Time to leave')}
        >
          {#snippet children(field)}
            <NumberInput
              {...field}
              min={0}
              step={0.1}
              value={page.outSeconds}
              onchange={(seconds) => (page.outSeconds = seconds ?? 0)}
            />
          {/snippet}
        </Field>
      </div>
    {:else if own.format === 'lottie'}
      <Marks upload={own.asset} bind:marks={own.marks} />
    {/if}
  </form>
  {#snippet footer()}
    {#if problem}<Warning>{problem}</Warning>{/if}
    <div class="cluster">
      <Button type="submit" {form} tone="primary" disabled={!!fault || !!fieldsFault}>Save</Button>
      <p class="soft grow">{isOnAir ? 'It is on air, so viewers see what you save.' : ''}</p>
      <ChooseFile label="Replace its file" replaces={first}>
        <span class="wide-only">Replace its file</span>
      </ChooseFile>
      <Button
        icon={Trash}
        label="Remove the template"
        onclick={() => send({ type: 'template.remove' }, `Removed ${first.name}. Undo brings it back.`)}
      >
        <span class="wide-only">Remove</span>
      </Button>
    </div>
  {/snippet}
</Dialog>

<style>
  .field-grid {
    --narrowest-field: 150px;
  }
</style>
