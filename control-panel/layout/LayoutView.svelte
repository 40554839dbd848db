<script lang="ts">
  import { layoutOf } from '../../core/layouts/view';
  import { nameOf } from '../../core/lists';
  import { getDesk } from '../state/desk.svelte';
  import Columns from '../ui/Columns.svelte';
  import Empty from '../ui/Empty.svelte';
  import Pane from '../ui/Pane.svelte';
  import AddLayout from './AddLayout.svelte';
  import Assets from './Assets.svelte';
  import BoxEditor from './BoxEditor.svelte';
  import Layers from './Layers.svelte';
  import LayoutForm from './LayoutForm.svelte';
  import LayoutPick from './LayoutPick.svelte';
  import { lookCommands, lookDraft } from './look';
  import LookForm from './LookForm.svelte';

  const desk = getDesk();
  const graphic = $derived(desk.graphic ?? desk.show.graphics[0]);
  const look = $derived(lookCommands(lookDraft(desk)));
  const layout = $derived(layoutOf(desk.show, desk.editedLayout));
</script>

<Columns>
  {#snippet main()}
    <Pane title="Layout">
      {#snippet tools()}
        <LayoutPick
          label="Layout to arrange"
          value={layout?.id}
          onchange={(id) => (desk.editedLayout = id)}
        />
        <AddLayout />
      {/snippet}
      {#key layout?.id}<BoxEditor {look} {layout} />{/key}
      {#if graphic}
        {#key layout?.id}<Layers {graphic} {layout} />{/key}
        <p class="soft wide-only">Arrow keys nudge, by 10 with Shift. Alt resizes, or turns snapping off.</p>
      {:else}
        <Empty title="Nothing to place yet">
          Add a graphic on the <a href="#desk">desk</a>, then drag it into place here.
        </Empty>
      {/if}
    </Pane>
    <Assets />
  {/snippet}
  {#snippet aside()}
    {#each layout ? [layout] : [] as own (own.id)}
      <Pane title={nameOf(own)}><LayoutForm layout={own} /></Pane>
    {/each}
    <Pane title="Look">
      {#if desk.can('show.update')}
        <LookForm />
      {:else}
        <p class="soft">The theme and the canvas are set by an admin.</p>
      {/if}
    </Pane>
  {/snippet}
</Columns>
