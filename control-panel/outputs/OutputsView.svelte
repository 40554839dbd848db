<script lang="ts">
  import { listedKinds, panelOf } from '../graphics/registry';
  import DockAddress from '../obs/DockAddress.svelte';
  import ObsPane from '../obs/ObsPane.svelte';
  import { getDesk } from '../state/desk.svelte';
  import Columns from '../ui/Columns.svelte';
  import AnotherOutput from './AnotherOutput.svelte';
  import ByHand from './ByHand.svelte';
  import Layouts from './Layouts.svelte';
  import OutputList from './OutputList.svelte';
  import { OverlayLink } from './overlay-link';

  const link = new OverlayLink(getDesk());
</script>

<Columns>
  {#snippet main()}
    <ObsPane {link} />
    <OutputList />
    <Layouts {link} />
    <AnotherOutput {link} />
    {#each listedKinds as kind (kind)}
      {@const { Outputs } = panelOf({ kind })}
      {#if Outputs}<Outputs {link} />{/if}
    {/each}
  {/snippet}
  {#snippet aside()}
    <ByHand {link} />
    <DockAddress />
  {/snippet}
</Columns>
