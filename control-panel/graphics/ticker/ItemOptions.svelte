<script lang="ts">
  import { viewItem } from '../../../core/graphics/ticker/view';
  import { check } from '../../../schemas/explain';
  import { itemSettings } from '../../../schemas/graphics/ticker/item';
  import type { Item } from '../../../schemas/graphics/ticker/state';
  import DraftForm from '../../forms/DraftForm.svelte';
  import Form from '../../forms/Form.svelte';
  import { specsOf, type Values } from '../../forms/spec';
  import { getDesk } from '../../state/desk.svelte';
  import Dialog from '../../ui/Dialog.svelte';

  /** Without an item, it adds one. */
  const { graphic, item, onclose }: { graphic: string; item: Item | undefined; onclose: () => void } =
    $props();
  const desk = getDesk();
  const specs = specsOf(itemSettings)
    .filter(({ key }) => key !== 'updatedAt')
    .map((spec) => (spec.key === 'text' ? { ...spec, control: 'lines' as const } : spec));

  const draft = desk.draft(
    () => `${graphic} options ${item?.id ?? ''}`,
    (): Values =>
      Object.fromEntries(
        Object.entries(item ? viewItem(item) : {}).filter(([key]) => specs.some((spec) => spec.key === key)),
      ),
  );
  const checked = $derived(check(itemSettings, draft.value));

  const save = (fields: Values) =>
    desk.send(
      item
        ? { type: 'item.update', graphic, item: item.id, ...fields }
        : { type: 'item.add', graphic, ...fields },
    );
</script>

<Dialog title={item ? 'Item options' : 'New item'} {onclose}>
  <DraftForm {draft} fault={checked.fault} button={item ? 'Save' : 'Add'} {save} ondone={onclose}>
    <Form
      {specs}
      value={draft.value}
      fault={checked.fault}
      placeholders={{ imageHeight: '70', plays: 'No limit' }}
      onchange={(next) => (draft.value = next)}
    />
  </DraftForm>
</Dialog>
