<script lang="ts">
  import type { Layer } from '../../../schemas/plain/design';
  import Field from '../../forms/Field.svelte';
  import Button from '../../ui/Button.svelte';
  import { getEditor } from '../editor.svelte';
  import { tableChoice, withTable } from '../edits/tables';
  import { fieldsNamedIn, shownBy } from '../edits/template';
  import { isFree } from '../edits/placing';
  import { plateOf } from '../edits/plates';
  import LayerName from '../LayerName.svelte';
  import Pick from '../../forms/Pick.svelte';
  import Aligning from './Aligning.svelte';
  import Played from './Played.svelte';
  import { sectionsOf } from './properties';
  import Properties from './Properties.svelte';
  import Shown from './Shown.svelte';

  const { layer, fault }: { layer: Layer; fault?: { property: string; detail: string } } = $props();
  const editor = getEditor();
  const fields = $derived(fieldsNamedIn(editor.template, layer.id));
  const shown = $derived(shownBy(layer));
  const { id } = $derived(layer);
  const plate = $derived(layer.type === 'picture' ? plateOf(editor.layers, id) : undefined);
  /** After a moment, since a new layer is not measured at once. */
  let isHidden = $state(false);
  $effect(() => {
    if (editor.boxes.has(id)) return void (isHidden = false);
    const timer = setTimeout(() => (isHidden = true), 300);
    return () => clearTimeout(timer);
  });
  const opened = $state<Record<string, boolean>>({});
</script>

{#if shown}<Shown {layer} property={shown} {fields} />{/if}
{#if layer.type === 'video' || layer.type === 'lottie'}<Played {layer} {fields} />{/if}
{#if plate && plate.id !== id}
  <div class="line">
    <p class="soft grow">The plate behind it is the group “{plate.id}”.</p>
    <Button onclick={() => editor.select([plate.id])}>Edit the plate</Button>
  </div>
{/if}
{#if isHidden}<p class="soft">It takes no room with these values, so the canvas does not show it.</p>{/if}
{#each sectionsOf(layer, isFree(editor.layers, layer.id)) as { title, open, properties } (title)}
  {#snippet controls()}
    <Properties
      owner={layer}
      {properties}
      {fields}
      {fault}
      drawn={editor.boxes.get(layer.id)}
      onchange={(next, path) => editor.changeLayer(layer.id, () => next, path)}
    />
  {/snippet}
  {#if title}
    <details
      bind:open={
        () => properties.some(({ path }) => path === fault?.property) || (opened[title] ?? !!open),
        (now) => (opened[title] = now)
      }
    >
      <summary>{title}</summary>
      {#if open}<Aligning />{/if}
      {@render controls()}
    </details>
  {:else}
    {@render controls()}
    {#if layer.type === 'repeat'}
      <Pick
        title="Table"
        options={[
          ['none', 'No'],
          ['plain', 'Columns line up'],
          ['headed', 'Columns line up under a head'],
        ]}
        bind:value={
          () => tableChoice(layer),
          (choice) => editor.changeLayers(withTable(editor.layers, layer.id, choice))
        }
      />
    {/if}
  {/if}
{/each}
<Field title="Layer name">
  {#snippet children(field)}<LayerName {...field} {layer} />{/snippet}
</Field>

<style>
  details {
    border-top: 1px solid var(--edge);
  }
</style>
