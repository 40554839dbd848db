<script lang="ts">
  import type { OverlayLink } from '../outputs/overlay-link';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Confirm, { type Question } from '../ui/Confirm.svelte';
  import Pane from '../ui/Pane.svelte';
  import Warning from '../ui/Warning.svelte';
  import AddToObs from './AddToObs.svelte';
  import Connect from './Connect.svelte';
  import DragLink from './DragLink.svelte';
  import Sources from './Sources.svelte';
  import VariantForm from './VariantForm.svelte';

  const { link }: { link: OverlayLink } = $props();
  const desk = getDesk();
  const { obs } = $derived(desk);
  const isAdmin = desk.is('admin');
  const connected = $derived(obs?.state === 'connected');
  const standing = $derived.by(() => {
    if (!obs) return 'Not known until the server answers';
    const at = obs.address?.replace('ws://', '');
    return {
      none: 'Not connected',
      connecting: `Connecting to ${at}`,
      connected: `Connected to OBS ${obs.version} at ${at}`,
      failed: `Not connected to ${at}`,
    }[obs.state];
  });
  let question = $state.raw<Question>();

  function disconnect() {
    const act = () => desk.call('DELETE', `/shows/${desk.id}/obs`);
    if (!connected) return void act();
    question = {
      title: 'Disconnect from OBS?',
      text: 'Its sources go on drawing, but cues no longer change its scene. The address and the password are forgotten.',
      button: 'Disconnect',
      act,
    };
  }
</script>

<Pane title="OBS">
  {#snippet tools()}
    {#if isAdmin && obs && obs.state !== 'none'}
      <Button tone="quiet" onclick={disconnect}>
        {connected ? 'Disconnect' : 'Forget it'}
      </Button>
    {/if}
  {/snippet}
  <p class={['standing', obs?.state]} role="status">{standing}</p>
  {#if obs?.fault}
    <Warning>{obs.fault.detail}</Warning>
  {:else if obs?.state === 'none'}
    {#if isAdmin}
      <p>
        In OBS, open <strong>Tools</strong>, <strong>WebSocket Server Settings</strong>, tick
        <strong>Enable WebSocket server</strong> and choose <strong>Apply</strong>.
      </p>
    {:else}
      <p class="soft">An admin can connect it here.</p>
    {/if}
  {/if}
  {#if isAdmin && obs && !connected}
    <Connect {obs} />
    <h3>Or without a connection</h3>
  {/if}
  {#if isAdmin}
    <VariantForm>
      {#snippet children(variant)}
        {#if obs && connected}<AddToObs {obs} {variant} />{:else}<DragLink {link} {variant} />{/if}
      {/snippet}
    </VariantForm>
  {/if}
  {#if obs && obs.sources.length > 0}
    <Sources sources={obs.sources} />
  {:else if connected}
    <p class="soft">No source in OBS has this show’s address yet.</p>
  {/if}
</Pane>
<Confirm bind:question />

<style>
  .standing {
    --lamp: var(--edge-strong);
    font-weight: 700;
    overflow-wrap: anywhere;
  }

  .standing::before {
    content: '';
    display: inline-block;
    width: 10px;
    height: 10px;
    margin-right: 8px;
    border-radius: 50%;
    background: var(--lamp);
  }

  .connected {
    --lamp: var(--next);
  }

  .failed {
    --lamp: var(--warn);
  }

  h3 {
    padding-top: var(--gap);
    border-top: 1px solid var(--edge);
  }
</style>
