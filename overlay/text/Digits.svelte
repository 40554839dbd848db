<!-- Gives every digit the same room, in any font, so that a number does not wobble as it counts. -->
<script lang="ts">
  const { text }: { text: string } = $props();
  const pieces = $derived(text.split(/(\d)/));
</script>

<span class="sl-digits" dir={/\d/.test(text) ? 'ltr' : 'auto'}>
  {#each pieces as piece, index (index)}
    {#if index % 2}<span class="digit">
        {piece}
      </span>{:else}{piece}{/if}
  {/each}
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
