<script lang="ts">
  import Plug from '@lucide/svelte/icons/plug';
  import { OBS_PORT, type ObsState } from '../../schemas/obs';
  import { reworded } from '../forms/faults';
  import Field from '../forms/Field.svelte';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Warning from '../ui/Warning.svelte';

  /** A `brief` form is one button, until OBS asks for a password. */
  const { obs, brief = false }: { obs: ObsState; brief?: boolean } = $props();
  const desk = getDesk();
  let typedAddress = $state<string>();
  let password = $state('');
  let refusal = $state<string>();
  let busy = $state(false);
  let passwordInput = $state<HTMLInputElement>();
  /** Only a try from this form moves the focus, and never one that the server makes by itself. */
  let wantsPassword = $state(false);

  $effect(() => {
    if (!wantsPassword || !passwordInput) return;
    passwordInput.focus();
    wantsPassword = false;
  });

  /** An overlay that is open in OBS already tells which computer that is. */
  const likely = $derived.by(() => {
    const host = desk.overlays.find((output) => output.host.startsWith('OBS'))?.address ?? '127.0.0.1';
    return `${host.includes(':') ? `[${host}]` : host}:${OBS_PORT}`;
  });
  const known = $derived(obs.address?.replace('ws://', ''));
  const address = $derived(typedAddress ?? known ?? likely);
  const aboutAddress = $derived(!brief && refusal?.startsWith('"address"'));

  async function connect(event: SubmitEvent) {
    event.preventDefault();
    if (busy) return;
    busy = true;
    const body = { address: address.trim() || likely, password: password || undefined };
    const { answer, problem } = await desk.ask<ObsState>('PUT', `/shows/${desk.id}/obs`, body);
    refusal = problem?.detail;
    wantsPassword = answer?.fault?.kind === 'password';
    busy = false;
  }
</script>

<form class="stack" onsubmit={connect}>
  {#if !brief || obs.fault?.kind === 'password'}
    <div class="field-grid">
      <Field title="Password" description={brief ? undefined : 'Under Show Connect Info, if OBS has one'}>
        {#snippet children(field)}
          <!-- With any other `autocomplete`, a browser fills in the token that it keeps for signing in. -->
          <input
            {...field}
            bind:this={passwordInput}
            type="password"
            autocomplete="new-password"
            placeholder={obs.hasPassword && address === known ? 'The stored one' : undefined}
            bind:value={password}
          />
        {/snippet}
      </Field>
      {#if !brief}
        <Field
          title="OBS’s address"
          description="127.0.0.1 is the computer that runs Strapline"
          fault={aboutAddress ? reworded(refusal ?? '', 'The address') : undefined}
        >
          {#snippet children(field)}
            <input
              {...field}
              autocomplete="off"
              autocapitalize="off"
              spellcheck="false"
              placeholder={likely}
              bind:value={() => address, (next) => ([typedAddress, refusal] = [next, undefined])}
            />
          {/snippet}
        </Field>
      {/if}
    </div>
  {/if}
  {#if refusal && !aboutAddress}<Warning>{refusal}</Warning>{/if}
  <div class="cluster">
    <Button type="submit" tone="primary" icon={Plug} aria-busy={busy}>
      {busy ? 'Connecting…' : 'Connect to OBS'}
    </Button>
  </div>
</form>
