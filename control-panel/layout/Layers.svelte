<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { graphicName } from '../../core/show/graphics';
  import type { Graphic } from '../../schemas/graphics/registry';
  import type { Layout } from '../../schemas/state';
  import GraphicSettings from '../desk/GraphicSettings.svelte';
  import Field from '../forms/Field.svelte';
  import { panelOf } from '../graphics/registry';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import PlaceForm from './PlaceForm.svelte';

  const { graphic, layout }: { graphic: Graphic; layout: Layout | undefined } = $props();
  const desk = getDesk();
  /** The graphics from the back to the front. */
  const stack = $derived([...desk.show.graphics].sort((a, b) => a.settings.layer - b.settings.layer));
  const place = $derived(stack.findIndex(({ id }) => id === graphic.id));

  async function shift(by: 1 | -1) {
    const order = stack.filter(({ id }) => id !== graphic.id);
    order.splice(place + by, 0, graphic);
    const commands = order.map(
      ({ kind, id }, layer) => ({ type: `${kind}.update`, graphic: id, layer }) as const,
    );
    const name = `move ${graphicName(graphic)} ${by > 0 ? 'forward' : 'back'}`;
    desk.reported(await desk.sendAs(name, ...commands));
  }
</script>

<div class="place">
  <Field title="Graphic, front to back">
    {#snippet children(field)}
      <select {...field} bind:value={() => graphic.id, (id) => desk.open(id)}>
        {#each [...stack].reverse() as other (other.id)}
          <option value={other.id}>
            {graphicName(other)}
          </option>
        {/each}
      </select>
      <Button
        icon={ArrowUp}
        label="Bring forward"
        disabled={place === stack.length - 1}
        onclick={() => shift(1)}
      />
      <Button icon={ArrowDown} label="Send back" disabled={place === 0} onclick={() => shift(-1)} />
    {/snippet}
  </Field>
  {#each [graphic] as own (own.id)}
    {#if layout}<PlaceForm graphic={own} {layout} />{:else}<GraphicSettings
        graphic={own}
        form={panelOf(own).settingsForm}
        keys={['box']}
      />{/if}
  {/each}
</div>

<style>
  .place {
    --narrowest-field: 110px;
    display: grid;
    grid-template-columns: 1fr 2fr;
    gap: var(--gap);
  }

  @media (max-width: 899px) {
    .place {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
