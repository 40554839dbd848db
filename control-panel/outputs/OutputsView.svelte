<script lang="ts">
  import Columns from '../ui/Columns.svelte';
  import Addresses from './Addresses.svelte';
  import FirstRun from './FirstRun.svelte';
  import OutputList from './OutputList.svelte';
</script>

<Columns>
  {#snippet main()}<OutputList /><Addresses />{/snippet}
  {#snippet aside()}<FirstRun />{/snippet}
</Columns>
