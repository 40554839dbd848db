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
  import { packagesOf, fileOf, uploadPackage } from './show-packages';

  const { arrival, onclose }: { arrival: Arrival; onclose: () => void } = $props();
  const { file, sort, replaces } = untrack(() => arrival);
  const desk = getDesk();
  const stopping = new AbortController();

  /** What an earlier file of this name became. Replacing it may change what is on air, so that is asked first. */
  const earlier =
    replaces || sort === 'video'
      ? []
      : packagesOf(desk.show).filter((own) => fileOf(desk.show, own) === file.name);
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

  onMount(() => {
    if (earlier.length === 0) void send(replaces);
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
    {:else if share === undefined}
      <p>
        The show has a file of this name. If you replace it, its graphics keep their words and take the new
        look.
      </p>
      {#if isOnAir}<Warning>One of them is on air, so viewers will see the change.</Warning>{/if}
      <div class="cluster">
        <Button tone="primary" onclick={() => send(earlier.at(-1))}>Replace it</Button>
        <Button onclick={() => send()}>Keep both</Button>
      </div>
    {:else}
      <div class="line">
        <label class="grow">
          <span class="figures">{share < 1 ? `Sending: ${Math.floor(share * 100)}%` : 'Reading it…'}</span>
          <progress value={share}></progress>
        </label>
        <Button disabled={share >= 1} onclick={onclose}>Cancel</Button>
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
