<script lang="ts">
  import { getDesk } from '../state/desk.svelte';
  import Columns from '../ui/Columns.svelte';
  import AnotherOutput from './AnotherOutput.svelte';
  import FirstRun from './FirstRun.svelte';
  import OutputList from './OutputList.svelte';
  import { OverlayLink } from './overlay-link';
  import StageMonitors from './StageMonitors.svelte';

  const link = new OverlayLink(getDesk());
</script>

<Columns>
  {#snippet main()}
    <OutputList />
    <AnotherOutput {link} />
    <StageMonitors {link} />
  {/snippet}
  {#snippet aside()}<FirstRun />{/snippet}
</Columns>
