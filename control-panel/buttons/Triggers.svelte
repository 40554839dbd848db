<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { getDesk } from '../state/desk.svelte';
  import type { Fetched } from '../state/fetched.svelte';
  import { momentText } from '../state/times';
  import { capitalised } from '../state/words';
  import Button from '../ui/Button.svelte';
  import Confirm, { type Question } from '../ui/Confirm.svelte';
  import CopyButton from '../ui/CopyButton.svelte';
  import Empty from '../ui/Empty.svelte';
  import Pane from '../ui/Pane.svelte';
  import Rows from '../ui/Rows.svelte';
  import Warning from '../ui/Warning.svelte';
  import type { Trigger } from './copy-action';

  const { triggers }: { triggers: Fetched<{ triggers: Trigger[] }> } = $props();
  const desk = getDesk();
  let question = $state.raw<Question>();

  const askToRemove = ({ id, name }: Trigger) =>
    (question = {
      title: `Remove the URL for “${name}”?`,
      text: 'A button that has it stops working. Copying the action again makes a different URL.',
      button: 'Remove',
      async act() {
        await desk.call('DELETE', `/shows/${desk.id}/triggers/${id}`);
        await triggers.refresh();
      },
    });
</script>

<Pane title="Trigger URLs" flush>
  {#if triggers.problem}<Warning>{triggers.problem.detail}</Warning>{/if}
  <Rows rows={triggers.value?.triggers ?? []}>
    {#snippet children(trigger)}
      <div class="line">
        <div class="grow">
          <p>{capitalised(trigger.name)}</p>
          <p class="soft">Ends in {trigger.path.slice(-6)} · Made {momentText(trigger.createdAt)}</p>
        </div>
        <CopyButton text={desk.address(trigger.path)} label="Copy the URL for {trigger.name}" />
        <Button
          icon={Trash}
          tone="quiet"
          label="Remove the URL for {trigger.name}"
          onclick={() => askToRemove(trigger)}
        />
      </div>
    {/snippet}
  </Rows>
  {#if triggers.value?.triggers.length === 0}
    <Empty title="No URLs yet">
      Each action that you copy as a URL is listed here. Whoever has one can fire it, with no sign-in.
    </Empty>
  {/if}
</Pane>

<Confirm bind:question />
