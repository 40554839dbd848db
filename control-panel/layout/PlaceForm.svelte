<!-- The numbers of a graphic's box in one of the show's other layouts. -->
<script lang="ts">
  import { graphicName } from '../../core/show/graphics';
  import { commonSettings } from '../../schemas/graphics/common';
  import type { Graphic } from '../../schemas/graphics/registry';
  import type { Box } from '../../schemas/plain/box';
  import type { Layout } from '../../schemas/state';
  import Setting from '../forms/Setting.svelte';
  import { specsOf } from '../forms/spec';
  import { getDesk } from '../state/desk.svelte';

  const { graphic, layout }: { graphic: Graphic; layout: Layout } = $props();
  const desk = getDesk();
  const place = $derived(layout.graphics.find(({ id }) => id === graphic.id));

  // An emptied field is sent as empty text, so that the server's refusal says what the field takes.
  const save = (part: string, value: unknown = '') =>
    desk.sendAs(`place ${graphicName(graphic)}`, {
      type: 'layout.update',
      layout: layout.id,
      graphics: [{ id: graphic.id, box: { [part]: value } }],
    });
</script>

<div class="field-grid">
  {#each specsOf(commonSettings.box.schema) as spec (spec.key)}
    <Setting
      owner="layout {layout.id} {graphic.id}"
      {spec}
      value={place?.box[spec.key as keyof Box]}
      onAir={graphic.onAir}
      save={(value) => save(spec.key, value)}
    />
  {/each}
</div>
