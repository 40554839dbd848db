<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { MAIN_LAYOUT } from '../../core/layouts/view';
  import { limits } from '../../schemas/plain/limits';
  import type { Canvas } from '../../schemas/show';
  import { getDesk } from '../state/desk.svelte';
  import { idFor } from '../state/ids';
  import Button from '../ui/Button.svelte';

  const SHAPES = [
    { ratio: '9:16', name: 'Vertical', canvas: { width: 1_080, height: 1_920 } },
    { ratio: '1:1', name: 'Square', canvas: { width: 1_080, height: 1_080 } },
    { ratio: '16:9', name: 'Wide', canvas: { width: 1_920, height: 1_080 } },
  ];

  const desk = getDesk();
  const { layouts, settings } = $derived(desk.show);
  const others = $derived(
    SHAPES.filter(
      ({ canvas }) => canvas.width * settings.canvas.height !== canvas.height * settings.canvas.width,
    ),
  );

  async function add(name: string, canvas: Canvas) {
    const layout = idFor(name, [...layouts, { id: MAIN_LAYOUT }], 'layout');
    const numbered = [name, ...layout.split('-').slice(1)].join(' ');
    if (!(await desk.act({ type: 'layout.put', layout, name: numbered, canvas }))) desk.editedLayout = layout;
  }
</script>

{#if desk.can('layout.put') && layouts.length < limits.layouts}
  {#each others as { ratio, name, canvas } (ratio)}
    <Button icon={Plus} label="Add a {ratio} layout" onclick={() => add(name, canvas)}>{ratio}</Button>
  {/each}
{/if}
