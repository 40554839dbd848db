<script lang="ts">
  import Film from '@lucide/svelte/icons/film';
  import Music from '@lucide/svelte/icons/music';
  import Package from '@lucide/svelte/icons/package';
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Type from '@lucide/svelte/icons/type';
  import { grouped } from '../../schemas/plain/limits';
  import type { Asset } from '../../schemas/state';
  import FileButton from '../forms/FileButton.svelte';
  import { weightsOf } from '../forms/font-choices';
  import { isSheet } from '../import/dropped-files';
  import { takeGraphics } from '../packages/arrivals.svelte';
  import { sortOf } from '../packages/recognise';
  import Warnings from '../packages/Warnings.svelte';
  import { getDesk } from '../state/desk.svelte';
  import { uploadName } from '../state/names';
  import { FILE_ENDINGS, upload } from '../state/upload';
  import { counted } from '../state/words';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import Pane from '../ui/Pane.svelte';
  import Warning from '../ui/Warning.svelte';

  const ICONS = { font: Type, sound: Music, video: Film, lottie: Sparkles, package: Package };

  const desk = getDesk();
  let faults = $state<string[]>([]);

  async function add(files: File[]) {
    faults = [];
    const taken: { id: string }[] = [];
    for (const file of files) {
      // A video or a Lottie file can be kept for a design. Any other zip or page is more than an upload.
      const isUpload = ['video', 'lottie', 'other'].includes(await sortOf(file));
      if (!isUpload && (await takeGraphics(desk, [file])).length === 0) continue;
      const { id, fault } = await upload(desk, file, { taken });
      taken.push({ id });
      if (fault) faults.push(fault);
    }
  }

  async function remove(asset: string) {
    const problem = await desk.send({ type: 'asset.remove', asset });
    faults = problem ? [problem.detail] : [];
  }

  /** A sheet is left to the panel, which says where it goes. */
  function drop(event: DragEvent) {
    const files = Array.from(event.dataTransfer?.files ?? []);
    if (files.length === 0 || files.some(isSheet)) return;
    event.preventDefault();
    void (desk.can('template.put') ? takeGraphics(desk, files).then(add) : add(files));
  }

  function facts({ kind, face, video, lottie, seconds, bytes }: Asset): string {
    const size = video ?? lottie;
    return [
      face ? `${face.family} ${weightsOf([face])}` : kind === 'lottie' ? 'Lottie' : kind,
      size && `${size.width}×${size.height}`,
      seconds !== undefined && `${+seconds.toFixed(1)} s`,
      `${grouped(Math.ceil(bytes / 1_024))} kB`,
    ]
      .filter(Boolean)
      .join(', ');
  }
</script>

<svelte:window ondropcapture={drop} />

<Pane title="Library">
  {#snippet tools()}
    <FileButton multiple accept={Object.values(FILE_ENDINGS).join()} onfiles={add}>Upload</FileButton>
  {/snippet}
  {#each faults as fault, index (index)}<Warning>{fault}</Warning>{/each}
  {#if desk.show.assets.length === 0}
    <Empty title="Nothing uploaded yet">
      Drop logos, photos, a font’s files, a sound, a video or a Lottie file on this page, or choose Upload.
    </Empty>
  {:else}
    <ul class="field-grid">
      {#each desk.show.assets as asset (asset.id)}
        {@const { id, kind, hash, warnings = [] } = asset}
        <li class="line">
          <div class="thumbnail">
            {#if kind === 'image'}
              <img src="/files/{hash}" alt="" loading="lazy" />
            {:else}{@const Icon = ICONS[kind]}<Icon />{/if}
          </div>
          <div class="grow">
            <p class="clipped">{uploadName(asset)}</p>
            <p class="soft">{facts(asset)}</p>
          </div>
          {#if desk.can('asset.remove')}
            <Button icon={Trash} tone="quiet" label="Remove {uploadName(asset)}" onclick={() => remove(id)} />
          {/if}
          {#if warnings.length > 0}<details>
              <summary>{counted(warnings.length, 'warning')}</summary><Warnings {warnings} />
            </details>{/if}
        </li>
      {/each}
    </ul>
  {/if}
</Pane>

<style>
  li {
    flex-wrap: wrap;
    gap: 0 8px;
  }

  details {
    width: 100%;
    color: var(--warn);
    font-size: var(--small);
  }

  .thumbnail {
    flex: none;
    display: grid;
    place-items: center;
    width: 56px;
    height: 42px;
    border-radius: 4px;
    background: var(--hover);
  }

  img {
    width: 52px;
    height: 38px;
    object-fit: contain;
  }
</style>
