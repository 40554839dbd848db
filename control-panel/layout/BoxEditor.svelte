<!-- Every graphic, on air or not, with its box. A box moves here as it is dragged, and on air when it is dropped. -->
<script lang="ts">
  import { equal } from '../../core/equal';
  import { coveredAreas, freeArea } from '../../core/layouts/areas';
  import { inLayout, layoutOf } from '../../core/layouts/view';
  import { titleSafe } from '../../core/show/boxes';
  import { dragBox, type Drag, type Dragged } from '../../core/show/snapping';
  import type { Command } from '../../schemas/commands/table';
  import type { Box } from '../../schemas/plain/box';
  import type { Layout } from '../../schemas/state';
  import Monitor from '../monitors/Monitor.svelte';
  import { rehearse } from '../monitors/rehearse';
  import { getDesk } from '../state/desk.svelte';
  import BoxHandle from './BoxHandle.svelte';
  import { drawnInLayout } from './drawn';
  import { handlesOf, placing, type Handle } from './handles';
  import { across, down } from './percent';

  /** `look` is the change to the show that is being tried out. Without a `layout`, it is the main one. */
  const { look, layout }: { look: Command[]; layout: Layout | undefined } = $props();
  const desk = getDesk();
  let moving = $state.raw<{ handle: Handle; from: Box; dropped?: boolean } & Dragged>();

  const drawn = $derived(drawnInLayout(desk.show, desk.graphic?.id, layout));
  const allOnAir = $derived.by(() => {
    const all = desk.show.graphics
      .filter(({ id, onAir }) => onAir !== drawn.includes(id))
      .map(({ id, onAir }): Command => ({ type: onAir ? 'graphic.hide' : 'graphic.show', graphic: id }));
    return rehearse(desk.show, [...look, ...all], desk.link.clock.now()).show;
  });
  const moved = $derived(
    moving
      ? rehearse(allOnAir, [placing(moving.handle, moving.box, layout)], desk.link.clock.now()).show
      : allOnAir,
  );
  const show = $derived(inLayout(moved, layoutOf(moved, layout?.id)));
  const { canvas } = $derived(show.settings);
  const safe = $derived(titleSafe(canvas));
  // While another canvas is being tried out, the boxes drawn are scaled copies of the saved ones, so they cannot be dragged.
  const editable = $derived(equal(canvas, (layout ?? desk.show.settings).canvas));
  const handles = $derived(editable ? handlesOf(show, layout, desk.graphic?.id) : []);

  function drag(handle: Handle, how: Drag) {
    const from = moving?.handle.key === handle.key ? (moving.dropped ? moving.box : moving.from) : handle.box;
    const others = handles.filter(({ key }) => key !== handle.key).map(({ box }) => box);
    moving = { handle, from, ...dragBox(from, how, canvas, [freeArea(canvas), ...others]) };
  }

  async function drop(keep: boolean) {
    if (!moving) return;
    const dropped = (moving = { ...moving, guides: {}, dropped: true });
    const { handle, box } = dropped;
    if (keep) desk.reported(await desk.sendAs(`place ${handle.name}`, placing(handle, box, layout)));
    if (moving === dropped) moving = undefined;
  }
</script>

<div class="editor" class:upright={canvas.height > canvas.width}>
  <Monitor name="layout" {show}>
    <div class="guide" style:inset="3.5%"></div>
    <div class="guide safe" style:inset="{down(safe.y, canvas)} {across(safe.x, canvas)}"></div>
    {#each coveredAreas(canvas) as { name, box } (name)}
      <div
        class="covered"
        class:tall={box.height > box.width}
        style:left={across(box.x, canvas)}
        style:top={down(box.y, canvas)}
        style:width={across(box.width, canvas)}
        style:height={down(box.height, canvas)}
      >
        {name}
      </div>
    {/each}
    {#each handles as handle (handle.key)}
      {@const { id } = handle.graphic}
      <BoxHandle
        name={handle.name}
        box={handle.box}
        {canvas}
        onAir={desk.show.graphics.some((graphic) => graphic.id === id && graphic.onAir)}
        drawn={handle.part === 'box' && drawn.includes(id)}
        selected={id === desk.graphic?.id}
        onselect={() => desk.open(id)}
        ondrag={(how) => drag(handle, how)}
        ondrop={drop}
      />
    {/each}
    {#if moving?.guides.x !== undefined}
      <div class="snap" style:inset="0 auto 0 {across(moving.guides.x, canvas)}"></div>
    {/if}
    {#if moving?.guides.y !== undefined}
      <div class="snap" style:inset="{down(moving.guides.y, canvas)} 0 auto"></div>
    {/if}
  </Monitor>
</div>

<style>
  .editor {
    --tallest: 56vh;
    overflow: hidden;
    isolation: isolate;
    user-select: none;
  }

  .upright {
    --tallest: 64vh;
  }

  .covered {
    position: absolute;
    display: grid;
    place-items: center;
    overflow: hidden;
    background: repeating-linear-gradient(135deg, rgb(0 0 0 / 42%) 0 6px, rgb(0 0 0 / 28%) 6px 12px);
    color: var(--ink);
    font-size: var(--small);
    pointer-events: none;
  }

  .tall {
    writing-mode: vertical-rl;
  }

  .guide,
  .snap {
    position: absolute;
    border: 1px solid rgb(255 255 255 / 12%);
    pointer-events: none;
  }

  .safe {
    border-color: rgb(255 255 255 / 28%);
  }

  .snap {
    border: 1px solid var(--warn);
  }
</style>
