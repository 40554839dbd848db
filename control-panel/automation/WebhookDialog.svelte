<script lang="ts">
  import { untrack } from 'svelte';
  import type { EventType } from '../../schemas/event-types';
  import type { Problem } from '../../schemas/events';
  import { check } from '../../schemas/explain';
  import { webhookSettings } from '../../schemas/requests';
  import Checks from '../forms/Checks.svelte';
  import { reworded } from '../forms/faults';
  import Field from '../forms/Field.svelte';
  import { EVENT_GROUPS, labelOf, typesOf } from '../log/events';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Segments from '../ui/Segments.svelte';
  import type { Webhook } from './webhook-words';

  interface Props {
    /** Without a webhook, the dialog adds a new one. */
    webhook: Webhook | undefined;
    save: (settings: Pick<Webhook, 'url' | 'events'>) => Promise<Problem | undefined>;
    onclose: () => void;
  }

  const { webhook, save, onclose }: Props = $props();
  // Not a draft, which the browser stores: a receiver's address often holds its secret.
  const first = untrack(() => webhook);
  let url = $state(first?.url ?? '');
  let scope = $state<'all' | 'some'>(first?.events ? 'some' : 'all');
  let events = $state.raw<EventType[]>(first?.events ?? []);
  let fault = $state<string>();
  let busy = $state(false);

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    const settings = { url: url.trim(), events: scope === 'all' ? null : events };
    busy = true;
    const problem = check(webhookSettings, settings).fault ?? (await save(settings));
    [busy, fault] = [false, problem && reworded(problem.detail, 'The address')];
    if (!problem) onclose();
  }
</script>

<Dialog title={first ? 'Edit webhook' : 'New webhook'} {onclose}>
  <form class="stack" onsubmit={submit}>
    <Field
      title="Address"
      description="Each event is posted here as signed JSON, and tried again if that fails"
      {fault}
    >
      {#snippet children(field)}
        <input
          {...field}
          inputmode="url"
          autocomplete="off"
          placeholder="https://example.com/hooks/strapline"
          bind:value={url}
          oninput={() => (fault = undefined)}
        />
      {/snippet}
    </Field>
    <Segments label="Events" options={{ all: 'Every event', some: 'Chosen events' }} bind:value={scope} />
    {#if scope === 'some'}
      {#each EVENT_GROUPS as group (group)}
        <Checks
          legend={group}
          options={typesOf(group).map((type): [EventType, string] => [type, labelOf(type)])}
          value={events}
          onchange={(next) => (events = next)}
        />
      {/each}
    {:else}
      <p class="soft">That includes a message for each ticker item that comes on screen.</p>
    {/if}
    <div class="cluster">
      <Button
        type="submit"
        tone="primary"
        disabled={busy || !url.trim() || (scope === 'some' && events.length === 0)}
      >
        Save webhook
      </Button>
      <Button tone="quiet" onclick={onclose}>Cancel</Button>
    </div>
  </form>
</Dialog>
