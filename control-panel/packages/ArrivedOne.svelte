<!-- One graphic that has arrived, and the ways in which it can air. -->
<script lang="ts">
  import type { UploadRole } from '../../core/design/from-upload';
  import type { Asset } from '../../schemas/state';
  import type { PackageTemplate } from '../../templates/declaration';
  import { Turns } from '../add/turns';
  import { addToShow, graphicsOf } from '../designer/show-designs';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import PackageTile from './PackageTile.svelte';
  import SampleFault from './SampleFault.svelte';
  import { addPlayed } from './show-packages';
  import Warnings from './Warnings.svelte';
  import { factsOf, nameOfFile } from './words';

  interface Props {
    file: File;
    /** A video has none. */
    template: PackageTemplate | undefined;
    asset: Asset;
    /** False if it took another file's place. */
    isNew: boolean;
    onclose: () => void;
  }

  const { file, template, asset, isNew, onclose }: Props = $props();
  const desk = getDesk();
  const turns = new Turns();
  const warnings = $derived([...new Set([...(template?.package.warnings ?? []), ...(asset.warnings ?? [])])]);
  const isInShow = $derived(!isNew && graphicsOf(desk.show, template?.id).length > 0);

  function add(role?: UploadRole) {
    const [own, played, name] = [template, asset, template?.name ?? nameOfFile(file)];
    onclose();
    if (role) void addPlayed(desk, played, role, { id: own?.id, name });
    else if (own) void addToShow(desk, own);
  }
</script>

<Dialog title={template?.name ?? file.name} {onclose}>
  <Warnings {warnings} />
  <div class="picture" role="presentation" onpointerenter={() => turns.give()}>
    {#if template}
      <PackageTile {template} show={desk.show} {turns} eager />
      <SampleFault id={template.id} />
    {:else}
      <video src="/files/{asset.hash}" autoplay loop muted playsinline></video>
    {/if}
  </div>
  <p class="soft">{factsOf(asset, template)}</p>
  {#snippet footer()}
    <div class="cluster">
      {#if isInShow}
        <Button tone="primary" onclick={onclose}>Done</Button>
        <p class="soft">Its graphics now draw the new file. Undo brings the old one back.</p>
      {:else}
        {#if template}<Button tone="primary" onclick={() => add()}>Add to the show</Button>{/if}
        {#if isNew && asset.kind !== 'package'}
          {@const tone = template ? 'plain' : 'primary'}
          <Button {tone} onclick={() => add('logo')}>Add as a looping logo</Button>
          <Button {tone} onclick={() => add('stinger')}>Add as a stinger</Button>
        {/if}
        <Button tone="quiet" onclick={onclose}>Keep for later</Button>
      {/if}
    </div>
  {/snippet}
</Dialog>

<style>
  .picture {
    position: relative;
    flex: none;
    width: min(100%, 72vh);
    margin: 0 auto;
  }

  video {
    display: block;
    width: 100%;
    aspect-ratio: 16 / 9;
    border-radius: 5px;
    background: linear-gradient(160deg, #77839a, #3b4352);
  }

  .picture + p {
    text-align: center;
  }
</style>
