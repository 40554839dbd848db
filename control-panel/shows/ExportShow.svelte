<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { nameOf } from '../../core/lists';
  import type { ShowSummary } from '../../schemas/events';
  import { holdsKey, LEFT_OUT, maskedAddress } from '../../schemas/plain/address-keys';
  import { API } from '../state/api';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Warning from '../ui/Warning.svelte';

  interface Listed {
    id: string;
    name: string;
    url: string;
  }

  const { show }: { show: ShowSummary } = $props();
  const desk = getDesk();
  const href = $derived(`${API}/shows/${show.id}/export`);
  /** The sources whose addresses hold a key, while the question is open. */
  let keyed = $state.raw<Listed[]>([]);
  const close = () => (keyed = []);

  function save(address: string) {
    close();
    Object.assign(document.createElement('a'), { href: address, download: '' }).click();
  }

  async function begin(event: Event) {
    event.preventDefault();
    const { answer, problem } = await desk.ask<{ sources: Listed[] }>('GET', `/shows/${show.id}/sources`);
    if (!answer) return desk.reported(problem);
    keyed = answer.sources.filter(({ url }) => holdsKey(url));
    if (keyed.length === 0) save(href);
  }
</script>

<Button icon={Download} label="Export {nameOf(show)}" {href} download onclick={begin}>Export</Button>

{#if keyed.length > 0}
  <Dialog title="Export {nameOf(show)}" onclose={close}>
    <Warning>
      {keyed.length === 1
        ? "A source's address seems to hold a key"
        : "Some sources' addresses seem to hold keys"}. Anyone who gets the file could use {keyed.length === 1
        ? 'it'
        : 'them'}.
    </Warning>
    <ul class="stack">
      {#each keyed as source (source.id)}
        <li>
          <strong>{nameOf(source)}</strong>
          <p class="soft">{maskedAddress(source.url)}</p>
        </li>
      {/each}
    </ul>
    <p>Without its key a source is imported paused, with {LEFT_OUT} in its address where the key goes.</p>
    <div class="cluster">
      <Button tone="primary" onclick={() => save(`${href}?keys=omit`)}>Export without keys</Button>
      <Button onclick={() => save(href)}>Export with keys</Button>
      <Button tone="quiet" onclick={close}>Cancel</Button>
    </div>
  </Dialog>
{/if}

<style>
  li {
    overflow-wrap: anywhere;
  }
</style>
