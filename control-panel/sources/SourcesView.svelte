<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Columns from '../ui/Columns.svelte';
  import Empty from '../ui/Empty.svelte';
  import Pane from '../ui/Pane.svelte';
  import Rows from '../ui/Rows.svelte';
  import SourceDialog from './SourceDialog.svelte';
  import SourceRow from './SourceRow.svelte';
  import Waiting from './Waiting.svelte';

  const desk = getDesk();
  let editing = $state.raw<{ id?: string }>();
</script>

<Columns>
  {#snippet main()}
    <Pane title="Sources" flush>
      {#snippet tools()}
        {#if desk.can('source.put')}
          <Button icon={Plus} tone="primary" onclick={() => (editing = {})}>New source</Button>
        {/if}
      {/snippet}
      <Rows rows={desk.show.sources}>
        {#snippet children(source)}
          <SourceRow {source} onedit={() => (editing = { id: source.id })} />
        {/snippet}
      </Rows>
      {#if desk.show.sources.length === 0}
        <Empty title="No sources yet">
          {desk.can('source.put') ? 'Choose New source, and paste' : 'An admin can add'} the address of a news site,
          a feed or a Google sheet.
        </Empty>
      {/if}
    </Pane>
  {/snippet}
  {#snippet aside()}
    {#each desk.show.sources.filter(({ waiting }) => waiting.length > 0) as source (source.id)}
      <Waiting {source} />
    {:else}
      <Pane title="Approval">
        <Empty title="Nothing is waiting">
          To read new items before they air, turn approval on in a source's settings.
        </Empty>
      </Pane>
    {/each}
  {/snippet}
</Columns>

{#if editing}<SourceDialog id={editing?.id} onclose={() => (editing = undefined)} />{/if}
