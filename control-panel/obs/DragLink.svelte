<script lang="ts">
  import GripVertical from '@lucide/svelte/icons/grip-vertical';
  import type { OverlayLink } from '../outputs/overlay-link';
  import { getDesk } from '../state/desk.svelte';
  import { dropQuery, type Variant } from './variant';

  const { link, variant }: { link: OverlayLink; variant: Variant | undefined } = $props();
  const desk = getDesk();
  const href = $derived(variant && link.address(`/overlay/${desk.id}`, dropQuery(desk.show, variant)));

  /** A dock that followed the link would show the overlay, and has no way back. */
  function onclick(event: MouseEvent) {
    event.preventDefault();
    desk.say('Drag it onto the picture in OBS’s window, and answer Yes there', 'done');
  }
</script>

<a class="line" {href} {onclick}><GripVertical size={16} /> Drag this onto OBS</a>

<style>
  a {
    align-self: flex-start;
    height: var(--control);
    padding: 0 11px 0 6px;
    border: 1px dashed;
    border-radius: 6px;
    text-decoration: none;
    white-space: nowrap;
    cursor: grab;
  }

  a:not([href]) {
    opacity: 0.42;
    cursor: default;
  }
</style>
