<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { ObsSourceAnswer, ObsState } from '../../schemas/obs';
  import Field from '../forms/Field.svelte';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Warning from '../ui/Warning.svelte';
  import type { Variant } from './variant';

  const OUTCOMES = {
    created: 'is now in',
    placed: 'is now also in',
    mended: 'is mended, and was already in',
    unchanged: 'is already in',
  };

  /** The button is disabled while `variant` is undefined. */
  const { obs, variant }: { obs: ObsState; variant: Variant | undefined } = $props();
  const desk = getDesk();
  let chosen = $state<string>();
  let warning = $state<string>();
  let busy = false;

  /** Until one is chosen it follows the scene that OBS itself would add a source to. */
  const scene = $derived(obs.scenes.find((name) => name === chosen) ?? obs.preview ?? obs.program ?? '');
  const placeOf = (name: string) =>
    name === obs.program ? ' (program)' : name === obs.preview ? ' (preview)' : '';

  async function add() {
    if (busy) return;
    busy = true;
    const body = { ...variant, scene: scene || undefined };
    const { answer, problem } = await desk.ask<ObsSourceAnswer>(
      'POST',
      `/shows/${desk.id}/obs/sources`,
      body,
    );
    busy = false;
    warning = problem?.detail;
    if (!answer) return;
    const done = `“${answer.source}” ${OUTCOMES[answer.outcome]} the scene “${answer.scene}”`;
    if (answer.switchedOff)
      warning = `${done}, switched off. ${answer.switchedOff}. The eye beside “${answer.source}” in OBS switches it on.`;
    else desk.say(done, 'done');
  }
</script>

<Field title="Scene">
  {#snippet children(field)}
    <div class="cluster grow">
      <select {...field} bind:value={() => scene, (next) => (chosen = next)}>
        {#each obs.scenes as name (name)}<option value={name}>{name}{placeOf(name)}</option>{/each}
      </select>
      <Button tone="primary" icon={Plus} disabled={!variant} onclick={add}>Add to OBS</Button>
    </div>
  {/snippet}
</Field>
{#if warning}<Warning>{warning}</Warning>{/if}

<style>
  select {
    flex: 1 1 160px;
    width: 0;
    max-width: 360px;
  }
</style>
