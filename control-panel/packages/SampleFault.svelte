<!-- Why a package's thumbnail is empty, or what went wrong in it. -->
<script lang="ts">
  import { packageFaults } from '../../overlay/package-faults.svelte';
  import { SAMPLE } from '../add/sample-show';
  import Warning from '../ui/Warning.svelte';

  const { id }: { id: string } = $props();
  const fault = $derived(
    packageFaults.current.find(({ graphic, template }) => graphic === SAMPLE && template === id),
  );
</script>

<!-- Laid over the picture, so that nothing moves under the pointer when it comes. -->
{#if fault}
  <div>
    <Warning>{fault.stopped ? 'It draws nothing' : 'It goes on after an error'}. {fault.reason}</Warning>
  </div>
{/if}

<style>
  div {
    position: absolute;
    inset: 0 0 auto;
    aspect-ratio: 16 / 9;
    min-height: 0;
    overflow: hidden;
    pointer-events: none;
  }
</style>
