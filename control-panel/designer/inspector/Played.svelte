<!-- The file that a video or a Lottie layer plays, its warnings, and a Lottie's texts and marks. -->
<script lang="ts">
  import { equal } from '../../../core/equal';
  import type { LottieLayer, VideoLayer } from '../../../schemas/plain/design';
  import type { Field as TemplateField } from '../../../templates/declaration';
  import AssetControl from '../../forms/AssetControl.svelte';
  import Field from '../../forms/Field.svelte';
  import Marks from '../../packages/Marks.svelte';
  import Warnings from '../../packages/Warnings.svelte';
  import { getDesk } from '../../state/desk.svelte';
  import { getEditor } from '../editor.svelte';
  import { withValue } from '../edits/paths';
  import { placeholder } from '../edits/placeholders';

  const { layer, fields }: { layer: VideoLayer | LottieLayer; fields: readonly TemplateField[] } = $props();
  const desk = getDesk();
  const editor = getEditor();
  const list = $props.id();
  const played = $derived(layer.type === 'video' ? layer.video : layer.lottie);
  const asset = $derived(desk.show.assets.find(({ id }) => id === played));
  const texts = $derived((layer.type === 'lottie' && layer.texts) || {});
  let showsMarks = $state(false);
  let fault = $state<string>();

  /** Marks and texts are those of one file. */
  function play(id: string | null) {
    if (id === null || id === played) return;
    const bare = withValue(withValue(layer, 'marks', undefined), 'texts', undefined);
    editor.changeLayer(layer.id, () => withValue(bare, layer.type, id), layer.type);
  }

  function write(name: string, words: string) {
    const entries = Object.entries({ ...texts, [name]: words }).filter(([, own]) => own !== '');
    const next = entries.length > 0 ? Object.fromEntries(entries) : undefined;
    editor.changeLayer(layer.id, (own) => withValue(own, 'texts', next), `texts.${name}`);
  }
</script>

<Field title="File" {fault}>
  {#snippet children(field)}
    <AssetControl
      {...field}
      kind={layer.type}
      value={played}
      needed
      onchange={play}
      onfault={(text) => (fault = text)}
    />
  {/snippet}
</Field>
<Warnings warnings={asset?.warnings ?? []} />
{#each asset?.lottie?.texts ?? [] as { name, label, text } (name)}
  <Field title={label}>
    {#snippet children(field)}
      <input
        {...field}
        {list}
        dir="auto"
        placeholder={text}
        value={texts[name] ?? ''}
        oninput={({ currentTarget }) => write(name, currentTarget.value)}
      />
    {/snippet}
  </Field>
{/each}
{#if layer.type === 'lottie' && asset?.lottie}
  {@const usual = asset.lottie.marks}
  {@const marks = layer.marks ?? usual}
  <details bind:open={showsMarks}>
    <summary>Marks{layer.marks ? ', set by hand' : ''}</summary>
    {#if showsMarks}<Marks
        upload={played}
        bind:marks={
          () => marks,
          (next) =>
            editor.changeLayer(
              layer.id,
              (own) => withValue(own, 'marks', equal(next, usual) ? undefined : next),
              'marks',
            )
        }
      />{/if}
  </details>
{/if}
<datalist id={list}>
  {#each fields.filter(({ type }) => ['line', 'lines', 'number', 'choice'].includes(type)) as { name } (name)}
    <option value={placeholder(name)}></option>
  {/each}
</datalist>
