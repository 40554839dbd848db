<!-- Gives every digit the same room, in any font, so that a number does not wobble as it counts. -->
<script lang="ts">
  import { directionOf } from '../../core/text/direction';
  import { fitMarks } from './fit-marks.svelte';

  const { text }: { text: string } = $props();
  const direction = $derived(/\p{L}/u.test(text) ? directionOf(text) : 'ltr');
  const fit = fitMarks(() => text);
</script>

{#snippet evenly(run: string)}
  {#each run.split(/(\d)/) as piece, index (index)}
    {#if index % 2}<span class="digit">
        {piece}
      </span>{:else}{piece}{/if}
  {/each}
{/snippet}

<span class="sl-digits" dir={direction} {@attach fit}>
  {#if direction === 'ltr'}
    {@render evenly(text)}
  {:else}
    <!-- A digit in a box of its own has no direction, and a number would run backwards. -->
    {#each text.split(/(-?\d+(?:[:.,/-]\d+)*)/) as run, index (index)}
      {#if index % 2}<span dir="ltr">{@render evenly(run)}</span>{:else}{run}{/if}
    {/each}
  {/if}
</span>

<style>
  @layer base {
    .sl-digits {
      font-variant-numeric: tabular-nums;
      font-kerning: none;
      /* Inter lifts a colon between two digits, but only where it can see them. */
      font-feature-settings: 'case';
      white-space: pre;
    }

    .digit {
      display: inline-flex;
      justify-content: center;
      width: 1ch;
    }
  }
</style>
