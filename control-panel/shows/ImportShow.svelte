<script lang="ts">
  import { nameOf } from '../../core/lists';
  import type { Answer } from '../../schemas/answers';
  import { limits, megabytes } from '../../schemas/plain/limits';
  import { reworded } from '../forms/faults';
  import Field from '../forms/Field.svelte';
  import FileButton from '../forms/FileButton.svelte';
  import { getDesk } from '../state/desk.svelte';
  import { idFor } from '../state/ids';
  import { queryOf } from '../state/query';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const desk = getDesk();
  let clash = $state.raw<{ file: File; detail: string }>();
  let id = $state('');
  let fault = $state<string>();
  let busy = $state(false);

  async function send(file: File, wanted?: string) {
    if (file.size > limits.archiveBytes)
      return desk.say(`"${file.name}" is over the limit of ${megabytes(limits.archiveBytes)}`, 'warning');
    busy = true;
    const { answer, problem } = await desk.ask<Answer<'Show'>>(
      'POST',
      `/import${queryOf({ id: wanted })}`,
      file,
    );
    busy = false;
    if (answer) {
      clash = undefined;
      desk.say(`Imported ${nameOf(answer)} as /overlay/${answer.id}, off air`, 'done');
    } else if (problem && wanted) {
      fault = reworded(problem.detail, 'The id');
    } else if (problem?.status === 409 && problem.field === 'id') {
      id = idFor(/"([^"]+)"/.exec(problem.detail)?.[1] ?? '', desk.shows, 'show');
      [clash, fault] = [{ file, detail: problem.detail }, undefined];
    } else desk.reported(problem);
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    if (clash) void send(clash.file, id.trim());
  }
</script>

<FileButton accept=".zip" disabled={busy} onfiles={([file]) => file && send(file)}>
  {busy ? 'Importing…' : 'Import a show'}
</FileButton>

{#if clash}
  <Dialog title="Import it under another id" onclose={() => (clash = undefined)}>
    <form class="stack" onsubmit={submit}>
      <p>{clash?.detail}. That one stays as it is.</p>
      <Field
        title="Id of the imported show"
        description="Its overlay will be at /overlay/{id.trim()}"
        {fault}
      >
        {#snippet children(field)}
          <input {...field} autocomplete="off" bind:value={id} oninput={() => (fault = undefined)} />
        {/snippet}
      </Field>
      <div class="cluster">
        <Button type="submit" tone="primary" disabled={busy || !id.trim()}>Import</Button>
        <Button tone="quiet" onclick={() => (clash = undefined)}>Cancel</Button>
      </div>
    </form>
  </Dialog>
{/if}
