<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { getDesk } from '../state/desk.svelte';
  import { Fetched } from '../state/fetched.svelte';
  import { idFor } from '../state/ids';
  import Button from '../ui/Button.svelte';
  import Confirm, { type Question } from '../ui/Confirm.svelte';
  import Empty from '../ui/Empty.svelte';
  import Pane from '../ui/Pane.svelte';
  import Rows from '../ui/Rows.svelte';
  import Warning from '../ui/Warning.svelte';
  import { hostOf, type Webhook } from './webhook-words';
  import WebhookDialog from './WebhookDialog.svelte';
  import WebhookRow from './WebhookRow.svelte';

  const desk = getDesk();
  const path = `/shows/${desk.id}/webhooks`;
  const list = new Fetched<{ webhooks: Webhook[] }>(desk, () => path, 10_000);
  const webhooks = $derived(list.value?.webhooks ?? []);
  let editing = $state.raw<{ webhook?: Webhook }>();
  let question = $state.raw<Question>();

  async function write(method: string, id: string, body?: object) {
    const problem = await desk.request(method, `${path}/${id}`, body);
    await list.refresh();
    return problem;
  }

  async function save(settings: Pick<Webhook, 'url' | 'events'>) {
    const old = editing?.webhook;
    // A PUT replaces, so a new id must not be one that another admin has just taken.
    if (!old) await list.refresh();
    const id = old?.id ?? idFor(hostOf(settings.url), webhooks, 'webhook');
    return write('PUT', id, { ...settings, paused: old?.paused });
  }

  const pause = async ({ id, url, events, paused }: Webhook) =>
    desk.reported(await write('PUT', id, { url, events, paused: !paused }));

  const askToRemove = ({ id, url }: Webhook) =>
    (question = {
      title: `Remove the webhook to ${hostOf(url)}?`,
      text: 'Its signing secret, and the messages that still wait for it, go with it.',
      button: 'Remove',
      act: async () => desk.reported(await write('DELETE', id)),
    });
</script>

<Pane title="Webhooks" flush>
  {#snippet tools()}<Button icon={Plus} onclick={() => (editing = {})}>New webhook</Button>{/snippet}
  {#if list.problem}<Warning>{list.problem.detail}</Warning>{/if}
  <Rows rows={webhooks}>
    {#snippet children(webhook)}
      <WebhookRow
        {webhook}
        onedit={() => (editing = { webhook })}
        onpause={() => pause(webhook)}
        onremove={() => askToRemove(webhook)}
      />
    {/snippet}
  </Rows>
  {#if list.value && webhooks.length === 0}
    <Empty title="No webhooks yet">
      A webhook tells another system when a graphic airs, a timer ends or a cue is taken.
    </Empty>
  {/if}
</Pane>

{#if editing}<WebhookDialog webhook={editing?.webhook} {save} onclose={() => (editing = undefined)} />{/if}
<Confirm bind:question />
