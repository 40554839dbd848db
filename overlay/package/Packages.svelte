<!--
  Draws every OGraf and CasparCG package of a stage. Their frames lie side by side here and not in their graphics' boxes,
  since a frame that is moved in the page loads again.
-->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { on } from 'svelte/events';
  import type { Graphic } from '../../schemas/graphics/registry';
  import { getStage, type Purpose } from '../context';
  import { nodes } from '../link/nodes';
  import { packageFaults } from '../package-faults.svelte';
  import Follow from './Follow.svelte';
  import { Frame } from './frame';
  import { Slot } from './slot';
  import { Spares } from './spares';
  import { loadableOf } from './wanted';

  const { graphics, sound, purpose }: { graphics: Graphic[]; sound: boolean; purpose?: Purpose } = $props();
  const stage = getStage();
  let holder = $state<HTMLElement>();

  const tell: typeof packageFaults.set = (owner, fault) => purpose && packageFaults.set(owner, fault);
  const spares = new Spares(
    ({ source }) => new Frame(holder as HTMLElement, nodes.current, source, sound),
    tell,
  );
  /** By their graphics' ids. One whose graphic has gone stays until its package has left. */
  const slots: Record<string, Slot> = Object.create(null) as Record<string, Slot>;

  function slotFor(id: string): Slot {
    const owner = {};
    return (slots[id] ??= new Slot({
      stage,
      still: purpose === 'preview',
      frameFor: (loadable) => spares.frameFor(loadable),
      tell: (fault) => tell(owner, fault),
    }));
  }

  const contents = $derived(graphics.filter((graphic) => graphic.kind === 'content'));
  $effect(() => {
    for (const [id, slot] of Object.entries(slots)) {
      const isGone = () => !contents.some((graphic) => graphic.id === id);
      if (isGone())
        void untrack(() => slot.leave()).then(() => isGone() && Reflect.deleteProperty(slots, id));
    }
  });

  const { templates, assets } = $derived(stage.show);
  $effect(() => {
    const listed = contents.flatMap(({ settings }) => settings.playlist.map(({ template }) => template));
    const others = purpose === 'output' ? templates.map(({ id }) => id) : [];
    const ids = purpose && purpose !== 'preview' ? [...new Set([...listed, ...others])] : [];
    const wanted = ids.flatMap((id) => loadableOf(id, { templates, assets }) ?? []);
    untrack(() => spares.stock(wanted));
  });

  // A frame that was loaded while the server was away is blank or lacks files, and one from another node can fetch no more.
  $effect(() =>
    on(nodes.events, 'reached', () => {
      spares.renew();
      for (const slot of Object.values(slots)) slot.renew();
    }),
  );

  onDestroy(() => {
    spares.stock([]);
    for (const slot of Object.values(slots)) slot.close();
  });

  /** A package that took the focus would take an operator's keys with it. */
  function keepFocus() {
    setTimeout(() => {
      const focused = document.activeElement;
      if (focused instanceof HTMLIFrameElement && holder?.contains(focused)) focused.blur();
    });
  }
</script>

<svelte:window onblur={keepFocus} />

<div style:display="contents" bind:this={holder}></div>
{#if holder}
  {#each contents as graphic (graphic.id)}
    <Follow {graphic} target={slotFor(graphic.id)} />
  {/each}
{/if}
