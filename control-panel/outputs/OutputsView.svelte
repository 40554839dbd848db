<script lang="ts">
  import { listedKinds, panelOf } from '../graphics/registry';
  import { getDesk } from '../state/desk.svelte';
  import Columns from '../ui/Columns.svelte';
  import AnotherOutput from './AnotherOutput.svelte';
  import FirstRun from './FirstRun.svelte';
  import OutputList from './OutputList.svelte';
  import { OverlayLink } from './overlay-link';

  const link = new OverlayLink(getDesk());
</script>

<Columns>
  {#snippet main()}
    <OutputList />
    <AnotherOutput {link} />
    {#each listedKinds as kind (kind)}
      {@const { Outputs } = panelOf({ kind })}
      {#if Outputs}<Outputs {link} />{/if}
    {/each}
  {/snippet}
  {#snippet aside()}<FirstRun />{/snippet}
</Columns>
