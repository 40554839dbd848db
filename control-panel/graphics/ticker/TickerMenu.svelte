<!-- The other ways in and out for a ticker's items: a dialog, a file, a source. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { API } from '../../state/api';
  import { getDesk } from '../../state/desk.svelte';
  import Menu from '../../ui/Menu.svelte';
  import ImportDialog from './ImportDialog.svelte';

  const { graphic, onnewitem }: { graphic: string; onnewitem: () => void } = $props();
  const desk = getDesk();
  let chooser: HTMLInputElement;
  let importing = $state.raw<File>();

  function open(files: FileList | null | undefined) {
    importing = files?.[0];
    chooser.value = '';
  }

  function drop(event: DragEvent) {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open(event.dataTransfer.files);
  }

  const choices = [
    {
      label: 'Add an item with options…',
      hint: 'A picture, a tag, times or plays',
      choose: () => onnewitem(),
    },
    { label: 'Import a file…', hint: 'Or drop it on this page', choose: () => chooser.click() },
    {
      label: 'Export as CSV',
      choose: () => location.assign(`${API}/shows/${desk.id}/graphics/${graphic}/items.csv`),
    },
    ...(desk.can('source.put')
      ? [{ label: 'Fill it from a feed or a sheet…', choose: () => (desk.view = 'sources') }]
      : []),
  ];
</script>

<svelte:window ondrop={drop} />

<Menu icon={Ellipsis} label="Import, export and more" {choices} />
<input bind:this={chooser} type="file" hidden onchange={() => open(chooser.files)} />

{#each importing ? [importing] : [] as file (file)}
  <ImportDialog {graphic} {file} onclose={() => (importing = undefined)} />
{/each}
