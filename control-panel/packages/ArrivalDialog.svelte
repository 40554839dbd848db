<!-- Sends a file, says what will not draw, and offers what it has become. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Asset } from '../../schemas/state';
  import type { PackageTemplate } from '../../templates/declaration';
  import { graphicsOf } from '../designer/show-designs';
  import { getDesk } from '../state/desk.svelte';
  import { upload } from '../state/upload';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Warning from '../ui/Warning.svelte';
  import type { Arrival } from './arrivals.svelte';
  import ArrivedMany from './ArrivedMany.svelte';
  import ArrivedOne from './ArrivedOne.svelte';
  import { earlierEdition } from './earlier-edition';
  import { packagesOf, fileOf, uploadPackage } from './show-packages';

  const { arrival, onclose }: { arrival: Arrival; onclose: () => void } = $props();
  const { file, sort, replaces } = untrack(() => arrival);
  const desk = getDesk();
  const stopping = new AbortController();

  /** What an earlier edition of this file became. Replacing it may change what is on air, so that is asked first. */
  let earlier = $state.raw<PackageTemplate[]>([]);
  const replaced = $derived(earlier.at(-1));
  const isOnAir = $derived(earlier.some(({ id }) => graphicsOf(desk.show, id).some(({ onAir }) => onAir)));

  /** Undefined until it is being sent. */
  let share = $state<number>();
  let fault = $state<string>();
  let arrived = $state.raw<{ templates: string[]; asset?: string; isNew: boolean }>();
  const templates = $derived(packagesOf(desk.show).filter(({ id }) => arrived?.templates.includes(id)));
  const asset = $derived<Asset | undefined>(
    desk.show.assets.find(({ id }) => id === (arrived?.asset ?? templates[0]?.package.asset)),
  );

  async function send(old?: PackageTemplate) {
    share = 0;
    const sending = { signal: stopping.signal, onprogress: (sent: number) => (share = sent) };
    if (sort === 'video') {
      const sent = await upload(desk, file, sending);
      fault = sent.fault;
      if (!fault) arrived = { templates: [], asset: sent.id, isNew: true };
    } else {
      const before = desk.show.templates.map(({ id }) => id);
      const sent = await uploadPackage(desk, file, old, sending);
      fault = sent.fault;
      if (!fault) arrived = { templates: sent.ids, isNew: !sent.ids.some((id) => before.includes(id)) };
    }
  }

  async function begin() {
    if (!replaces && sort !== 'video') earlier = await earlierEdition(desk.show, file);
    if (earlier.length === 0 && !stopping.signal.aborted) await send(replaces);
  }

  onMount(() => {
    void begin();
    return () => stopping.abort();
  });
</script>

{#if arrived && templates.length > 1}
  <ArrivedMany title={file.name} {templates} isNew={arrived.isNew} {onclose} />
{:else if arrived && asset}
  <ArrivedOne {file} template={templates[0]} {asset} isNew={arrived.isNew} {onclose} />
{:else}
  <Dialog title={file.name} {onclose}>
    {#if fault}
      <Warning>{fault}</Warning>
      <div class="cluster"><Button onclick={onclose}>OK</Button></div>
    {:else if share === undefined && replaced}
      {@const old = fileOf(desk.show, replaced)}
      <p>
        The show has {old === file.name ? 'a file of this name' : `${replaced.name} already, from ${old}`}. If
        you replace it, its graphics keep their words and take the new look.
      </p>
      {#if isOnAir}<Warning>One of them is on air, so viewers will see the change.</Warning>{/if}
      <div class="cluster">
        <Button tone="primary" onclick={() => send(replaced)}>Replace it</Button>
        <Button onclick={() => send()}>Keep both</Button>
      </div>
    {:else}
      {@const sent = share ?? 0}
      <div class="line">
        <label class="grow">
          <span class="figures">{sent < 1 ? `Sending: ${Math.floor(sent * 100)}%` : 'Reading it…'}</span>
          <progress value={sent}></progress>
        </label>
        <Button disabled={sent >= 1} onclick={onclose}>Cancel</Button>
      </div>
    {/if}
  </Dialog>
{/if}

<style>
  progress {
    display: block;
    width: 100%;
    accent-color: var(--action);
  }
</style>
