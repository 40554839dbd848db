<script lang="ts">
  import { nameOf } from '../../core/lists';
  import AddLayout from '../layout/AddLayout.svelte';
  import { getDesk } from '../state/desk.svelte';
  import Pane from '../ui/Pane.svelte';
  import Address from './Address.svelte';
  import type { OverlayLink } from './overlay-link';

  const { link }: { link: OverlayLink } = $props();
  const desk = getDesk();
</script>

<Pane title="Other layouts">
  {#snippet tools()}<AddLayout />{/snippet}
  {#each desk.show.layouts as layout (layout.id)}
    <div class="cluster">
      <strong class="clipped">{nameOf(layout)}</strong>
      <span class="soft figures grow">{layout.canvas.width} × {layout.canvas.height}</span>
      {#if desk.views.includes('layout')}
        <a
          href="#layout"
          aria-label="Arrange {nameOf(layout)}"
          onclick={() => (desk.editedLayout = layout.id)}
        >
          Arrange
        </a>
      {/if}
    </div>
    <Address
      name="layout {nameOf(layout)}"
      address={link.address(`/overlay/${desk.id}`, { layout: layout.id })}
    />
  {:else}
    <p class="soft">
      To stream in another shape at the same time, add a layout. It has an address of its own, and one Take
      drives them all.
    </p>
  {/each}
</Pane>
