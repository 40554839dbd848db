<script lang="ts">
  import type { CommandInput } from '../../schemas/commands/table';
  import type { Graphic } from '../../schemas/graphics/registry';
  import type { Transition } from '../../schemas/transition';
  import Setting from '../forms/Setting.svelte';
  import type { Values } from '../forms/spec';
  import { getDesk } from '../state/desk.svelte';
  import { firstTarget, placeholders, settingSpecs } from './setting-groups';
  import TransitionSettings from './TransitionSettings.svelte';

  const { graphic, keys }: { graphic: Graphic; keys: string[] } = $props();
  const desk = getDesk();
  const settings = $derived<Values>(graphic.settings);

  // An emptied field is sent as empty text, so that the server says what it takes.
  const save = (key: string, value: unknown = '') =>
    desk.send({
      type: `${graphic.kind}.update`,
      graphic: graphic.id,
      [key]: value,
      ...(key === 'mode' && value === 'until' && firstTarget(graphic, desk.link.clock.now())),
    } as CommandInput);
</script>

<div class="field-grid">
  {#each settingSpecs(graphic, keys) as spec (spec.key)}
    {@const { key } = spec}
    {@const owner = `${graphic.id} settings`}
    {#if key === 'box'}
      {#each spec.fields as side (side.key)}
        <Setting
          {owner}
          spec={side}
          value={(settings.box as Values)[side.key]}
          onAir={graphic.onAir}
          save={(value = '') => save(key, { [side.key]: value })}
        />
      {/each}
    {:else if spec.control === 'group'}
      <TransitionSettings
        owner="{owner} {key}"
        value={settings[key] as Transition}
        save={(value) => save(key, value)}
      />
    {:else}
      <Setting
        {owner}
        {spec}
        value={settings[key]}
        onAir={graphic.onAir && key !== 'name'}
        careful={key === 'mode' &&
          (graphic.onAir || (graphic.kind === 'timer' && graphic.run.status !== 'idle'))}
        placeholder={placeholders[key]}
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
