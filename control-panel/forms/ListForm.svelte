<!-- A field that holds rows, such as a schedule's. Each row is a line of controls. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { tick, type Snippet } from 'svelte';
  import { placed } from '../../core/lists';
  import type { Fault } from '../../schemas/explain';
  import { getDesk } from '../state/desk.svelte';
  import { excerpt } from '../state/words';
  import Button from '../ui/Button.svelte';
  import List from '../ui/List.svelte';
  import Warning from '../ui/Warning.svelte';
  import { textCaution } from './cautions';
  import { faultUnder, reworded } from './faults';
  import type { FormProps, Spec, Values } from './spec';

  interface Props {
    spec: Spec;
    value: Values[];
    fault?: Fault;
    onchange: (value: Values[]) => void;
    /** Draws the fields of one row. */
    form: Snippet<[FormProps]>;
  }

  interface Row {
    id: string;
    values: Values;
  }

  const { spec, value, fault, onchange, form }: Props = $props();
  const desk = getDesk();
  let frame: HTMLElement;
  let list = $state<{ reveal: (id: string | undefined) => void }>();

  // Stored rows have no ids. These follow the changes made here, so that a row keeps its focus and its tick.
  let serial = 0;
  let ids: string[] = [];
  const rows = $derived.by((): Row[] => {
    if (ids.length !== value.length) ids = value.map(() => String(++serial));
    return value.map((values, index) => ({ id: ids[index] ?? '', values }));
  });
  const placeholders = $derived(Object.fromEntries(spec.fields.map(({ key, title }) => [key, title])));
  const faultyRow = $derived(value.findIndex((_, index) => faultUnder(fault, index)));
  const wordsOf = ({ values }: Row) =>
    spec.fields
      .map(({ key }) => values[key] ?? '')
      .join(' ')
      .trim();

  const caution = $derived(
    rows.flatMap((own, index) => {
      const found = textCaution(wordsOf(own), desk);
      return found ? `Row ${index + 1}: ${found.detail}` : [];
    })[0],
  );

  function save(next: Row[]) {
    ids = next.map(({ id }) => id);
    onchange(next.map(({ values }) => values));
  }

  const remove = (gone: string[]) => save(rows.filter(({ id }) => !gone.includes(id)));

  async function add() {
    const id = String(++serial);
    save([...rows, { id, values: {} }]);
    await tick();
    list?.reveal(id);
    await tick();
    frame.querySelector<HTMLElement>(`[aria-posinset="${rows.length}"] .cells input`)?.focus();
  }

  /** In a field, these move the cursor and not from row to row. */
  const keepCursorKeys = (event: KeyboardEvent) =>
    ['Home', 'End'].includes(event.key) && event.stopPropagation();
</script>

<fieldset class="stack">
  <legend>{spec.title}</legend>
  <div class="frame" bind:this={frame}>
    <List
      bind:this={list}
      entries={rows}
      nouns={['row', 'rows']}
      nameOf={(own) => excerpt(wordsOf(own)) || 'an empty row'}
      {wordsOf}
      onmove={(own, before) => save(placed(rows, own, before))}
    >
      {#snippet tools()}<Button icon={Plus} onclick={add}>Add a row</Button>{/snippet}
      {#snippet actions(chosen)}<Button icon={Trash} onclick={() => remove(chosen)}>
          Remove {chosen.length}
        </Button>{/snippet}
      {#snippet row({ id, values }, { number })}
        <div class="cells grow" role="presentation" onkeydown={keepCursorKeys}>
          {@render form({
            specs: spec.fields,
            value: values,
            fault: faultUnder(fault, number - 1),
            placeholders,
            onchange: (next) => save(rows.map((own) => (own.id === id ? { id, values: next } : own))),
          })}
        </div>
        <Button
          class="wide-only"
          icon={Trash}
          tone="quiet"
          label="Remove row {number}"
          onclick={() => remove([id])}
        />
      {/snippet}
      {#snippet empty()}{/snippet}
    </List>
  </div>
  {#if fault}
    <Warning>{reworded(fault.detail, faultyRow < 0 ? spec.title : `Row ${faultyRow + 1}`)}</Warning>
  {:else if caution}
    <Warning>{caution}</Warning>
  {/if}
</fieldset>

<style>
  fieldset {
    gap: 6px;
  }

  legend {
    margin-bottom: 6px;
  }

  .frame {
    display: flex;
    flex-direction: column;
    border: 1px solid var(--edge);
    border-radius: 6px;
  }

  .frame > :global(*),
  .frame :global([data-scrolls]) {
    flex: none;
  }

  .frame :global([data-scrolls]) {
    min-height: 0;
    max-height: min(50vh, 336px);
  }

  .cells > :global(.field-grid) {
    grid-template-columns: none;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 4px;
  }

  .cells :global(.field) {
    position: relative;
    gap: 0;
  }

  /* A row has room for its controls alone: a label is their placeholder, and a warning is repeated under the list. */
  .cells :global(:is(label, .control + div)) {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
</style>
