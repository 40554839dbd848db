<!-- An output's layout, delay and graphics. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { nameOf } from '../../core/lists';
  import { graphicName } from '../../core/show/graphics';
  import Checks from '../forms/Checks.svelte';
  import Field from '../forms/Field.svelte';
  import Pick from '../forms/Pick.svelte';
  import { getDesk } from '../state/desk.svelte';
  import type { Picture } from './picture.svelte';

  /** `more` has the form's own fields. */
  const { picture, more }: { picture: Picture; more: Snippet } = $props();
  const desk = getDesk();
  const { layouts, graphics } = $derived(desk.show);
  const options = $derived(graphics.map((graphic): [string, string] => [graphic.id, graphicName(graphic)]));
</script>

<div class="field-grid">
  {#if layouts.length > 0}
    <Pick
      title="Layout"
      options={[['', 'Main'], ...layouts.map((each): [string, string] => [each.id, nameOf(each)])]}
      bind:value={() => picture.layout, (id) => (picture.layout = id)}
    />
  {/if}
  <Field title="Late by" description="To match cameras that arrive late" fault={picture.delay.fault}>
    {#snippet children(field)}
      <input
        {...field}
        autocomplete="off"
        placeholder={picture.usualDelay || 'No delay'}
        bind:value={() => picture.delayText, (text) => (picture.delayText = text)}
      />
    {/snippet}
  </Field>
  {@render more()}
</div>
{#if graphics.length > 0}
  <Checks
    legend="Only these graphics"
    {options}
    value={picture.only}
    onchange={(next) => (picture.only = next)}
  />
  <Checks
    legend="All but these graphics"
    {options}
    value={picture.except}
    onchange={(next) => (picture.except = next)}
  />
{/if}
