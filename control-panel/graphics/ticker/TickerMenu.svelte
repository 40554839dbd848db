<!-- The other ways in and out for a ticker's items: a dialog, a file, a source. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { openImport } from '../../import/opening.svelte';
  import { API } from '../../state/api';
  import { getDesk } from '../../state/desk.svelte';
  import Menu from '../../ui/Menu.svelte';

  const { graphic, onnewitem }: { graphic: string; onnewitem: () => void } = $props();
  const desk = getDesk();

  const choices = [
    {
      label: 'Add an item with options…',
      hint: 'A picture, a tag, times or plays',
      choose: () => onnewitem(),
    },
    {
      label: 'Import…',
      hint: desk.can('source.put')
        ? 'Paste cells, drop a file or link a source'
        : 'Paste cells or drop a file',
      choose: () => openImport({ list: { kind: 'items', graphic } }),
    },
    {
      label: 'Export as CSV',
      choose: () => location.assign(`${API}/shows/${desk.id}/graphics/${graphic}/items.csv`),
    },
    ...(desk.can('source.put')
      ? [{ label: 'Fill it from a feed or a sheet…', choose: () => (desk.view = 'sources') }]
      : []),
  ];
</script>

<Menu icon={Ellipsis} label="Import, export and more" {choices} />
