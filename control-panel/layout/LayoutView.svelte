<script lang="ts">
  import { getDesk } from '../state/desk.svelte';
  import Columns from '../ui/Columns.svelte';
  import Empty from '../ui/Empty.svelte';
  import Pane from '../ui/Pane.svelte';
  import Assets from './Assets.svelte';
  import BoxEditor from './BoxEditor.svelte';
  import Layers from './Layers.svelte';
  import { lookCommands, lookDraft } from './look';
  import LookForm from './LookForm.svelte';

  const desk = getDesk();
  const graphic = $derived(desk.graphic ?? desk.show.graphics[0]);
  const look = $derived(lookCommands(lookDraft(desk)));
</script>

<Columns>
  {#snippet main()}
    <Pane title="Layout">
      {#snippet tools()}
        <span class="soft wide-only">
          Arrow keys nudge, by 10 with Shift. Alt resizes, or turns snapping off.&ensp;
        </span>
      {/snippet}
      <BoxEditor {look} />
      {#if graphic}
        <Layers {graphic} />
      {:else}
        <Empty title="Nothing to place yet">
          Add a graphic on the <a href="#desk">desk</a>, then drag it into place here.
        </Empty>
      {/if}
    </Pane>
    <Assets />
  {/snippet}
  {#snippet aside()}
    <Pane title="Look">
      {#if desk.can('show.update')}
        <LookForm />
      {:else}
        <p class="soft">The theme and the canvas are set by an admin.</p>
      {/if}
    </Pane>
  {/snippet}
</Columns>
