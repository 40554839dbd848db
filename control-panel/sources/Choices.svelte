<!-- The ways in which a file could be read, each with what it then says. One click settles it. -->
<script lang="ts">
  import { directionOf } from '../../core/text/direction';
  import type { ReadFault } from '../../schemas/plain/read-report';
  import { capitalised } from '../state/words';

  const { fault, onpick }: { fault: ReadFault; onpick: (field: string, value: string) => void } = $props();
  const { field = '', choices = [] } = $derived(fault);
  /** A column's, a tab's or an encoding's name is shown as it is written. */
  const isWord = $derived(/^(?:header|pairs|dateOrder|hidden|totals|delimiter|lengths)$/.test(field));
</script>

{#if field && choices.length > 0}
  <div class="choices" role="group" aria-label="Choose one">
    {#each choices as { value, sample }, index (index)}
      <button type="button" title={sample} onclick={() => onpick(field, value)}>
        <strong class="clipped" dir={directionOf(value)}>
          {isWord ? capitalised(value.replace('-', ' ')) : value || 'No column'}
        </strong>
        {#if sample}<span class="clipped" dir={directionOf(sample)}>{sample}</span>{/if}
      </button>
    {/each}
  </div>
{/if}

<style>
  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }

  button {
    display: grid;
    min-width: 0;
    max-width: 100%;
    min-height: var(--control);
    padding: 5px 11px;
    border-radius: 6px;
    background: var(--raised);
    color: var(--ink);
    text-align: start;
  }

  button:hover {
    background: var(--hover);
  }
</style>
