<script lang="ts">
  import Columns from '../ui/Columns.svelte';
  import NewShow from './NewShow.svelte';
  import ShowList from './ShowList.svelte';
</script>

<Columns>
  {#snippet main()}<ShowList />{/snippet}
  {#snippet aside()}<NewShow />{/snippet}
</Columns>
