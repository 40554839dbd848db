<!-- What belongs to one of the show's other layouts, apart from its boxes. -->
<script lang="ts">
  import { nameOf } from '../../core/lists';
  import { graphicName } from '../../core/show/graphics';
  import { commands, type CommandInput } from '../../schemas/commands/table';
  import { check } from '../../schemas/explain';
  import { canvas } from '../../schemas/show';
  import type { Layout } from '../../schemas/state';
  import Checks from '../forms/Checks.svelte';
  import DraftForm from '../forms/DraftForm.svelte';
  import Form from '../forms/Form.svelte';
  import Setting from '../forms/Setting.svelte';
  import { pick, specsOf, type Values } from '../forms/spec';
  import Address from '../outputs/Address.svelte';
  import { OverlayLink } from '../outputs/overlay-link';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Confirm, { type Question } from '../ui/Confirm.svelte';

  const { layout }: { layout: Layout } = $props();
  const desk = getDesk();
  const link = new OverlayLink(desk);
  const update = $derived({ type: 'layout.update', layout: layout.id } as const);
  const shown = $derived(layout.graphics.filter(({ hidden }) => !hidden).map(({ id }) => id));
  const size = desk.draft(
    () => `layout ${layout.id} canvas`,
    (): Values => layout.canvas,
  );
  const { fault } = $derived(check(canvas, size.value));
  let question = $state<Question>();

  function showOnly(ids: string[]) {
    const changed = layout.graphics.filter(({ id, hidden }) => hidden === ids.includes(id));
    void desk.act({ ...update, graphics: changed.map(({ id, hidden }) => ({ id, hidden: !hidden })) });
  }

  const resize = (value: Values) =>
    desk.send({ type: 'layout.put', layout: layout.id, name: layout.name, canvas: value } as CommandInput);

  async function layOutAfresh() {
    const graphics = layout.graphics.map(({ id }) => ({ id, box: null, strapBox: null }));
    desk.reported(await desk.sendAs(`lay out ${nameOf(layout)} afresh`, { ...update, graphics }));
  }

  function remove() {
    const command = { type: 'layout.remove', layout: layout.id } as const;
    const act = () => desk.act(command);
    if (!desk.overlays.some((output) => output.layout === layout.id)) return void act();
    const text = 'An output is drawing this layout, and will then draw nothing. Undo brings it back.';
    question = { title: `Remove ${nameOf(layout)}?`, text, button: 'Remove it', act };
  }
</script>

<Address
  name="layout {nameOf(layout)}"
  address={link.address(`/overlay/${desk.id}`, { layout: layout.id })}
/>
<p class="soft">Give its source a size of {layout.canvas.width} × {layout.canvas.height}.</p>
{#each pick(specsOf(commands['layout.update'].input), ['name']) as spec (spec.key)}
  <Setting
    owner="layout {layout.id}"
    {spec}
    value={layout.name}
    save={(name = '') => desk.send({ ...update, name: name as string })}
  />
{/each}
{#if desk.show.graphics.length > 0}
  <Checks
    legend="Graphics that appear in it"
    options={desk.show.graphics.map((graphic) => [graphic.id, graphicName(graphic)])}
    value={shown}
    onchange={showOnly}
  />
{/if}
{#if desk.can('layout.put')}
  <div class="size">
    <DraftForm draft={size} {fault} button="Resize and lay out afresh" save={resize}>
      <Form specs={specsOf(canvas)} value={size.value} {fault} onchange={(next) => (size.value = next)} />
    </DraftForm>
  </div>
{/if}
<div class="cluster">
  <Button onclick={layOutAfresh}>Lay out afresh</Button>
  {#if desk.can('layout.remove')}<Button onclick={remove}>Remove this layout</Button>{/if}
</div>
<Confirm bind:question />

<style>
  .size {
    --narrowest-field: 110px;
  }
</style>
