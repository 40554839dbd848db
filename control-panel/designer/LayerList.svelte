<!-- The tree of layers, in the order in which rows and columns lay them out. A later one covers an earlier one. -->
<script lang="ts">
  import ChartBar from '@lucide/svelte/icons/chart-bar';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import ChevronsUp from '@lucide/svelte/icons/chevrons-up';
  import Columns from '@lucide/svelte/icons/columns-2';
  import Copy from '@lucide/svelte/icons/copy';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Film from '@lucide/svelte/icons/film';
  import Group from '@lucide/svelte/icons/group';
  import Image from '@lucide/svelte/icons/image';
  import Plus from '@lucide/svelte/icons/plus';
  import QrCode from '@lucide/svelte/icons/qr-code';
  import Repeat from '@lucide/svelte/icons/repeat';
  import Rows from '@lucide/svelte/icons/rows-2';
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import Square from '@lucide/svelte/icons/square';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Type from '@lucide/svelte/icons/type';
  import { tick } from 'svelte';
  import type { Layer } from '../../schemas/plain/design';
  import FileButton from '../forms/FileButton.svelte';
  import { getDesk } from '../state/desk.svelte';
  import { FILE_ENDINGS } from '../state/upload';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import Pane from '../ui/Pane.svelte';
  import { add, addFiles, duplicate, group, moveTo, nest, remove, reorder, ungroup, unnest } from './actions';
  import { followDrag } from './dragging';
  import { getEditor } from './editor.svelte';
  import { fieldShownBy } from './edits/template';
  import { LAYER_NAMES } from './edits/new-layers';
  import {
    canMove,
    findLayer,
    isContainer,
    layoutOf,
    outline,
    pathTo,
    placeOf,
    type Place,
  } from './edits/tree';
  import { reveal } from './reveal';
  import LayerName from './LayerName.svelte';

  const ICONS = {
    text: Type,
    shape: Square,
    picture: Image,
    video: Film,
    lottie: Sparkles,
    bar: ChartBar,
    qr: QrCode,
    repeat: Repeat,
    roll: ChevronsUp,
  };
  const MORE = {
    picture: 'One that the operator chooses',
    group: 'Holds layers in a column, in a row or freely',
    bar: 'Shows a number against a target',
    qr: 'Of an address or any text',
    repeat: 'Draws its layers for each row, and pages by itself',
    roll: 'Moves up the screen, as credits do',
  } as const;

  const desk = getDesk();
  const editor = getEditor();
  let folded = $state.raw<string[]>([]);
  let renaming = $state<string>();
  let target = $state.raw<{ id: string; at: 'before' | 'into' | 'after'; place: Place }>();
  let list = $state<HTMLElement>();
  const around = $derived(
    pathTo(editor.layers, editor.layer?.id)
      .slice(0, -1)
      .map(({ id }) => id),
  );
  const closed = $derived(folded.filter((id) => !around.includes(id)));
  const rows = $derived(outline(editor.layers, closed));
  const none = $derived(!editor.layer);

  const iconOf = (layer: Layer) =>
    layer.type === 'group' ? { free: Group, row: Columns, column: Rows }[layoutOf(layer)] : ICONS[layer.type];
  const rowOf = (id: string | undefined) =>
    [...(list?.querySelectorAll<HTMLElement>('[data-row]') ?? [])].find(({ dataset }) => dataset.row === id);

  const selectedId = $derived(editor.layer?.id);

  function targetAt(id: string, { clientX, clientY }: PointerEvent): typeof target {
    const row = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-row]');
    const over = findLayer(editor.layers, row?.dataset.row);
    const last = rows.at(-1)?.layer;
    if (!row || !over) {
      const isBelow = list && last && clientY > list.getBoundingClientRect().bottom;
      return isBelow
        ? { id: last.id, at: 'after', place: { parent: null, index: editor.layers.length } }
        : undefined;
    }
    row.scrollIntoView({ block: 'nearest' });
    const { top, height } = row.getBoundingClientRect();
    const share = (clientY - top) / height;
    const at = isContainer(over) && share > 0.3 ? 'into' : share < 0.5 ? 'before' : 'after';
    const own = placeOf(editor.layers, over.id);
    const place =
      at === 'into' ? { parent: over.id, index: 0 } : { ...own, index: own.index + (at === 'after' ? 1 : 0) };
    return canMove(editor.layers, id, place) ? { id: over.id, at, place } : undefined;
  }

  const press = (event: PointerEvent, id: string) =>
    followDrag(event, {
      move: (_, now) => (target = targetAt(id, now)),
      drop(kept) {
        editor.select([id]);
        if (kept && target) moveTo(editor, id, target.place);
        target = undefined;
      },
    });

  async function step(event: KeyboardEvent, index: number) {
    if (event.key === 'F2') renaming = rows[index]?.layer.id;
    const next = rows[index + ({ ArrowUp: -1, ArrowDown: 1 }[event.key] ?? NaN)]?.layer.id;
    if (next === undefined) return;
    event.preventDefault();
    editor.select(event.shiftKey ? [...editor.selected.filter((id) => id !== next), next] : [next]);
    await tick();
    rowOf(next)?.querySelector<HTMLElement>('.name')?.focus();
  }

  function fold(id: string) {
    if (around.includes(id)) editor.select([id]);
    folded =
      closed.includes(id) && folded.includes(id) ? folded.filter((other) => other !== id) : [...folded, id];
  }
</script>

<Pane title="Layers" flush>
  {#snippet tools()}
    <Button icon={Copy} tone="quiet" label="Duplicate" disabled={none} onclick={() => duplicate(editor)} />
    <Button icon={Trash} tone="quiet" label="Delete" disabled={none} onclick={() => remove(editor)} />
    <Menu
      icon={Ellipsis}
      tone="quiet"
      label="Arrange"
      disabled={none}
      choices={[
        { label: 'Group', choose: () => group(editor) },
        ...(editor.layer?.type === 'group' ? [{ label: 'Ungroup', choose: () => ungroup(editor) }] : []),
        { label: 'Move up', choose: () => reorder(editor, -1) },
        { label: 'Move down', choose: () => reorder(editor, 1) },
        { label: 'Move into the group beside it', choose: () => nest(editor) },
        ...(around.length > 0 ? [{ label: 'Move out of its group', choose: () => unnest(editor) }] : []),
      ]}
    />
  {/snippet}

  <div class="adding line">
    <Button class="grow" icon={Type} label="Add a text" onclick={() => add(editor, { type: 'text' })}>
      Text
    </Button>
    <Button icon={Square} label="Add a shape" onclick={() => add(editor, { type: 'shape' })} />
    <FileButton
      icon={Image}
      label="Add a picture"
      accept={FILE_ENDINGS.image}
      multiple
      onfiles={(files) => addFiles(desk, editor, files)}
    />
    <FileButton
      icon={Film}
      label="Add a video or a Lottie animation"
      accept="{FILE_ENDINGS.video},{FILE_ENDINGS.lottie}"
      multiple
      onfiles={(files) => addFiles(desk, editor, files)}
    />
    <Menu
      icon={Plus}
      label="Add another layer"
      choices={(Object.keys(MORE) as (keyof typeof MORE)[]).map((type) => ({
        label: LAYER_NAMES[type],
        hint: MORE[type],
        choose: () => add(editor, { type }),
      }))}
    />
  </div>
  <button
    type="button"
    class="whole"
    class:selected={none}
    aria-pressed={none}
    onclick={() => editor.select([])}
  >
    The whole design
  </button>
  <ul bind:this={list} data-takes-arrows>
    {#each rows as { layer, depth }, index (layer.id)}
      {@const { id } = layer}
      {@const Icon = iconOf(layer)}
      {@const isField = !!fieldShownBy(editor.template, layer)}
      {@const selected = editor.selected.includes(id)}
      <li
        data-row={id}
        {@attach id === selectedId && reveal}
        class={[{ selected }, target?.id === id && target.at]}
        style:padding-left="{Math.min(depth, 6) * 12}px"
      >
        {#if isContainer(layer)}
          {@const Chevron = closed.includes(id) ? ChevronRight : ChevronDown}
          <button
            type="button"
            class="fold"
            aria-label="Layers in {id}"
            aria-expanded={!closed.includes(id)}
            onclick={() => fold(id)}
          >
            <Chevron size={14} />
          </button>
        {:else}<span class="fold"></span>{/if}
        {#if renaming === id}
          <LayerName {layer} aria-label="Name of the layer" ondone={() => (renaming = undefined)} />
        {:else}
          <button
            type="button"
            class="name line grow"
            aria-label="Layer {id}{isField ? ' field' : ''}"
            aria-pressed={selected}
            onpointerdown={(event) => press(event, id)}
            onclick={(event) =>
              event.shiftKey || event.ctrlKey || event.metaKey ? editor.toggle(id) : editor.select([id])}
            ondblclick={() => (renaming = id)}
            onkeydown={(event) => step(event, index)}
          >
            <Icon size={14} />
            <span class="grow clipped">{id}</span>
            {#if isField}<Badge>Field</Badge>{/if}
          </button>
        {/if}
      </li>
    {/each}
  </ul>
</Pane>

<style>
  .adding {
    position: sticky;
    top: 0;
    z-index: 1;
    gap: 4px;
    padding: 6px;
    background: var(--pane);
  }

  .adding > :global(.grow) {
    flex: 1;
  }

  .whole {
    flex: none;
    height: var(--control);
    padding: 0 var(--gap);
    color: var(--ink-soft);
    outline-offset: -2px;
  }

  li {
    display: flex;
    height: var(--control);
    scroll-margin: 44px 0 16px;
    user-select: none;
  }

  .selected {
    background: var(--action-wash);
    color: var(--ink);
  }

  .fold {
    flex: none;
    display: grid;
    place-items: center;
    width: 24px;
    color: var(--ink-soft);
    outline-offset: -2px;
  }

  .name {
    padding-right: 6px;
    outline-offset: -2px;
  }

  .name :global(svg) {
    flex: none;
    color: var(--ink-soft);
  }

  .before {
    box-shadow: inset 0 2px var(--action);
  }

  .after {
    box-shadow: inset 0 -2px var(--action);
  }

  .into {
    box-shadow: inset 0 0 0 2px var(--action);
  }
</style>
