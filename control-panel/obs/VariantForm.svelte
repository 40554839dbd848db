<!-- Chooses the layout, delay and channel of what goes to OBS. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { nameOf } from '../../core/lists';
  import { check } from '../../schemas/explain';
  import { newObsSource } from '../../schemas/obs';
  import { reworded } from '../forms/faults';
  import Field from '../forms/Field.svelte';
  import Pick from '../forms/Pick.svelte';
  import { getDesk } from '../state/desk.svelte';
  import type { Variant } from './variant';

  const CHANNELS: [string, string][] = [
    ['', 'One picture'],
    ['fill', 'Fill'],
    ['key', 'Key'],
  ];

  /** `children` is given undefined while the delay cannot be read. */
  const { children }: { children: Snippet<[Variant | undefined]> } = $props();
  const desk = getDesk();
  const schema = newObsSource.pick({ layout: true, delay: true, channel: true });
  let chosen = $state('');
  let delay = $state('');
  let channel = $state('');

  const { layouts } = $derived(desk.show);
  const layout = $derived(layouts.find(({ id }) => id === chosen)?.id);
  const checked = $derived(
    check(schema, { layout, delay: delay.trim() || undefined, channel: channel || undefined }),
  );
</script>

<div class="field-grid">
  {#if layouts.length > 0}
    <Pick
      title="In the layout"
      options={[['', 'Main'], ...layouts.map((each): [string, string] => [each.id, nameOf(each)])]}
      bind:value={() => layout ?? '', (next) => (chosen = next)}
    />
  {/if}
  <Field title="Late by" fault={checked.fault && reworded(checked.fault.detail, 'It')}>
    {#snippet children(field)}
      <input {...field} autocomplete="off" placeholder="No delay" bind:value={delay} />
    {/snippet}
  </Field>
  <Pick title="Drawn as" options={CHANNELS} bind:value={channel} />
</div>
{@render children(checked.fault ? undefined : checked.value)}

<style>
  .field-grid {
    --narrowest-field: 120px;
    max-width: 560px;
  }
</style>
