<!-- A label, a control, and beneath it either its help or what is wrong with it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Warning from '../ui/Warning.svelte';

  interface Props {
    title: string;
    description?: string;
    fault?: string;
    /** A warning about a value that is valid all the same. */
    caution?: string;
    children: Snippet<[{ id: string; 'aria-describedby': string; 'aria-invalid': boolean }]>;
  }

  const { title, description, fault, caution, children }: Props = $props();
  const id = $props.id();
  const warning = $derived(fault ?? caution);
</script>

<div class="field">
  <label for={id}>{title}</label>
  <div class="control">
    {@render children({ id, 'aria-describedby': `${id}-note`, 'aria-invalid': !!fault })}
  </div>
  <div id="{id}-note">
    {#if warning}<Warning>{warning}</Warning>{:else if description}<p class="soft">{description}</p>{/if}
  </div>
</div>

<style>
  .field {
    display: flex;
    flex-direction: column;
    gap: 3px;
    min-width: 0;
  }

  label {
    font-size: 13px;
  }

  .control {
    display: flex;
    gap: 6px;
  }
</style>
