<!-- Chooses one of the show's layouts. A show with only its main one has nothing to choose. -->
<script lang="ts">
  import { layoutOf } from '../../core/layouts/view';
  import { nameOf } from '../../core/lists';
  import { getDesk } from '../state/desk.svelte';

  interface Props {
    label: string;
    /** Undefined for the main one, which also stands in for one that was removed. */
    value: string | undefined;
    onchange: (id: string | undefined) => void;
  }

  const { label, value, onchange }: Props = $props();
  const desk = getDesk();

  let byPointer = false;

  function choose({ currentTarget }: Event & { currentTarget: HTMLSelectElement }) {
    onchange(currentTarget.value || undefined);
    // A list that kept the focus would swallow the Space that is meant as a Take.
    if (byPointer) currentTarget.blur();
  }
</script>

{#if desk.show.layouts.length > 0}
  <select
    class="layout-pick"
    aria-label={label}
    value={layoutOf(desk.show, value)?.id ?? ''}
    onchange={choose}
    onpointerdown={() => (byPointer = true)}
    onblur={() => (byPointer = false)}
  >
    <option value="">Main</option>
    {#each desk.show.layouts as layout (layout.id)}<option value={layout.id}>{nameOf(layout)}</option>{/each}
  </select>
{/if}

<style>
  select {
    width: auto;
    max-width: 200px;
  }
</style>
