<script lang="ts">
  import { getDesk } from '../state/desk.svelte';
  import Columns from '../ui/Columns.svelte';
  import Bin from './Bin.svelte';
  import NewShow from './NewShow.svelte';
  import ShowList from './ShowList.svelte';

  const desk = getDesk();
</script>

<Columns>
  {#snippet main()}
    <ShowList />
    {#if desk.ownsServer}<Bin />{/if}
  {/snippet}
  {#snippet aside()}{#if desk.ownsServer}<NewShow />{/if}{/snippet}
</Columns>
