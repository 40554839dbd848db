<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { limits } from '../../schemas/plain/limits';
  import { capitalised } from '../state/words';
  import Button from '../ui/Button.svelte';
  import { FIELD_TYPES, newPageField, type PageField } from './page-fields';

  let { fields = $bindable() }: { fields: PageField[] } = $props();

  const change = (index: number, changed: Partial<PageField>) =>
    (fields = fields.map((field, at) => (at === index ? { ...field, ...changed } : field)));
</script>

<fieldset class="stack">
  <legend>Fields</legend>
  {#if fields.length === 0}
    <p class="soft">
      The page does not say which fields it has. Add each by the name that its code reads, such as f0.
    </p>
  {:else}
    <div class="row soft" aria-hidden="true">
      <span>Name in the page</span><span>Label on the desk</span><span>Type</span>
    </div>
  {/if}
  {#each fields as { key, label, type, saved }, index (index)}
    {@const which = `Field ${index + 1}`}
    <div class="row">
      <input
        aria-label="{which}: name in the page"
        maxlength={200}
        spellcheck={false}
        bind:value={() => key, (key) => change(index, { key })}
      />
      <input
        aria-label="{which}: label"
        maxlength={80}
        placeholder={key}
        bind:value={() => label, (label) => change(index, { label })}
      />
      <select aria-label="{which}: type" bind:value={() => type, (type) => change(index, { type })}>
        {#each Object.entries(FIELD_TYPES) as [value, text] (value)}<option {value}>{text}</option>{/each}
        {#if saved && !(saved.type in FIELD_TYPES)}<option value={saved.type}>
            {capitalised(saved.type)}
          </option>{/if}
      </select>
      <Button
        icon={Trash}
        tone="quiet"
        label="Remove field {index + 1}"
        onclick={() => (fields = fields.filter((_, at) => at !== index))}
      />
    </div>
  {/each}
  <div class="cluster">
    <Button
      icon={Plus}
      disabled={fields.length >= limits.templateFields}
      onclick={() => (fields = [...fields, newPageField(fields)])}
    >
      Add a field
    </Button>
  </div>
</fieldset>

<style>
  fieldset {
    gap: 4px;
  }

  legend {
    margin-bottom: 4px;
  }

  .row {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 4fr) minmax(84px, 2fr) var(--control);
    align-items: end;
    gap: 4px;
  }
</style>
