<script lang="ts">
  import type { AssetKind } from '../../schemas/plain/names';
  import { getDesk } from '../state/desk.svelte';
  import { uploadName } from '../state/names';
  import { FILE_ENDINGS, upload } from '../state/upload';
  import FileButton from './FileButton.svelte';
  import { fontChoices } from './font-choices';
  import PicturePicker from './PicturePicker.svelte';

  interface Props {
    id: string;
    kind: AssetKind;
    value: unknown;
    /** Whether there must be one. */
    needed?: boolean;
    onchange: (id: string | null) => void;
    onfault: (fault: string | undefined) => void;
  }

  const { kind, value, needed, onchange, onfault, ...rest }: Props = $props();
  const desk = getDesk();

  const choices = $derived(
    kind === 'font'
      ? fontChoices(desk.show.assets, value)
      : desk.show.assets
          .filter((asset) => asset.kind === kind)
          .map((asset) => ({ id: asset.id, label: uploadName(asset) })),
  );

  /** Any file of a family names it, so the first is chosen, once all are there. */
  async function add(files: File[]) {
    const results: Awaited<ReturnType<typeof upload>>[] = [];
    for (const file of files) results.push(await upload(desk, file, { taken: results }));
    onfault(results.flatMap(({ fault }) => fault ?? []).join('. ') || undefined);
    const first = results.find(({ fault }) => !fault);
    if (first) onchange(first.id);
  }
</script>

{#if kind === 'image'}<PicturePicker {value} {onchange} />{/if}
<select {...rest} bind:value={() => value ?? '', (id) => onchange(String(id) || null)}>
  {#if !needed}<option value="">{kind === 'font' ? 'The theme’s own' : 'None'}</option>{/if}
  {#each choices as { id, label } (id)}
    <option value={id}>{label}</option>
  {/each}
</select>
<FileButton
  label="Upload {kind === 'image' ? 'an' : 'a'} {kind}"
  accept={FILE_ENDINGS[kind]}
  multiple={kind === 'font'}
  onfiles={add}
/>
