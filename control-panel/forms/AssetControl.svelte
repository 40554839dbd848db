<script lang="ts">
  import { bundledFonts, type AssetKind } from '../../schemas/plain/names';
  import { getDesk } from '../state/desk.svelte';
  import { FILE_ENDINGS, upload } from '../state/upload';
  import { capitalised } from '../state/words';
  import FileButton from './FileButton.svelte';
  import PicturePicker from './PicturePicker.svelte';

  interface Props {
    id: string;
    kind: AssetKind;
    value: unknown;
    onchange: (id: string | null) => void;
    onfault: (fault: string | undefined) => void;
  }

  const { kind, value, onchange, onfault, ...rest }: Props = $props();
  const desk = getDesk();

  async function add([file]: File[]) {
    if (!file) return;
    const { id, fault } = await upload(desk, file);
    onfault(fault);
    if (!fault) onchange(id);
  }
</script>

{#if kind === 'image'}<PicturePicker {value} {onchange} />{/if}
<select {...rest} bind:value={() => value ?? '', (id) => onchange(String(id) || null)}>
  <option value="">{kind === 'font' ? 'The theme’s own' : 'None'}</option>
  {#each kind === 'font' ? bundledFonts : [] as font (font)}
    <option value={font}>
      {capitalised(font)}
    </option>
  {/each}
  {#each desk.show.assets.filter((asset) => asset.kind === kind) as { id } (id)}
    <option value={id}>
      {id}
    </option>
  {/each}
</select>
<FileButton label="Upload {kind === 'image' ? 'an' : 'a'} {kind}" accept={FILE_ENDINGS[kind]} onfiles={add} />
