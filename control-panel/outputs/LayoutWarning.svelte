<!-- What is wrong with an overlay's layout or size, if anything is. -->
<script lang="ts">
  import { layoutOf } from '../../core/layouts/view';
  import type { OutputReport } from '../../schemas/reports';
  import { getDesk } from '../state/desk.svelte';
  import Warning from '../ui/Warning.svelte';

  const { output }: { output: OutputReport } = $props();
  const desk = getDesk();
  const layout = $derived(layoutOf(desk.show, output.layout));
  const { width, height } = $derived((layout ?? desk.show.settings).canvas);
</script>

{#if output.layout && !layout}
  <Warning>
    It draws nothing: its address asks for the layout “{output.layout}”, which this show does not have.
  </Warning>
{:else if output.width !== width || output.height !== height}
  <Warning>Set this source to {width} × {height} for the sharpest picture.</Warning>
{/if}
