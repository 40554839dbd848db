<!-- Some of a graphic's settings, each with the control that its declaration calls for. -->
<script lang="ts">
  import { z } from 'zod';
  import type { CommandInput } from '../../schemas/commands/table';
  import { declarations, settingsSchemas, type Graphic } from '../../schemas/graphics/registry';
  import { transition, type Transition } from '../../schemas/transition';
  import Setting from '../forms/Setting.svelte';
  import { pick, specsOf, type Values } from '../forms/spec';
  import type { SettingsForm } from '../graphics/kind-panel';
  import { getDesk } from '../state/desk.svelte';
  import TransitionSettings from './TransitionSettings.svelte';

  /** `form` is the `settingsForm` of the graphic's kind. */
  const { graphic, form, keys }: { graphic: Graphic; form: SettingsForm | null; keys: string[] } = $props();
  const desk = getDesk();
  const settings = $derived<Values>(graphic.settings);
  const declared = $derived(declarations[graphic.kind].settings);

  const isTransition = (schema: unknown) =>
    schema instanceof z.ZodObject && schema.shape === transition.shape;

  // An emptied field is sent as empty text, so that the server's refusal says what the field takes.
  const save = (key: string, value: unknown = '') =>
    desk.send({
      type: `${graphic.kind}.update`,
      graphic: graphic.id,
      [key]: value,
      ...form?.sentWith?.(graphic, { [key]: value }, desk.link.clock.now()),
    } as CommandInput);

  /** A setting that can be given in part, as a box can, is sent only the part that changed. */
  const savePart = (key: string, part: string, value: unknown = '') =>
    save(key, { ...(!declared[key]?.merge && (settings[key] as Values)), [part]: value });
</script>

<div class="field-grid">
  {#each pick(specsOf(settingsSchemas[graphic.kind]), keys) as spec (spec.key)}
    {@const { key } = spec}
    {@const owner = `${graphic.id} settings`}
    {#if isTransition(declared[key]?.schema)}
      <TransitionSettings
        owner="{owner} {key}"
        value={settings[key] as Transition}
        save={(value) => save(key, value)}
      />
    {:else if spec.control === 'group'}
      {#each spec.fields as part (part.key)}
        <Setting
          owner={key === 'box' ? owner : `${owner} ${key}`}
          spec={part}
          value={(settings[key] as Values | null)?.[part.key]}
          onAir={graphic.onAir}
          save={(value) => savePart(key, part.key, value)}
        />
      {/each}
    {:else}
      <Setting
        {owner}
        spec={{ ...spec, optionLabels: form?.optionLabels }}
        value={settings[key]}
        onAir={graphic.onAir && key !== 'name'}
        needsApply={form?.needsApply?.(graphic, key)}
        placeholder={declared[key]?.whenEmpty}
        save={(value) => save(key, value)}
      />
    {/if}
  {/each}
</div>

<style>
  .field-grid {
    grid-template-columns: repeat(auto-fill, minmax(min(100%, var(--narrowest-field, 165px)), 1fr));
  }
</style>
