<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { graphicName } from '../../core/history/describe';
  import Field from '../forms/Field.svelte';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Pane from '../ui/Pane.svelte';
  import Address from './Address.svelte';

  const desk = getDesk();
  let name = $state('');
  let background = $state('');
  let only = $state<string[]>([]);

  const query = $derived.by(() => {
    const parts = Object.entries({ only: only.join(','), background, name: encodeURIComponent(name.trim()) });
    return parts
      .filter(([, value]) => value)
      .map(([key, value], index) => `${index ? '&' : '?'}${key}=${value}`)
      .join('');
  });
  const timers = $derived(desk.show.graphics.filter(({ kind }) => kind === 'timer'));
</script>

<Pane title="Another output">
  <div class="field-grid">
    <Field title="Name" description="How this list will know it">
      {#snippet children(field)}<input {...field} maxlength="80" bind:value={name} />{/snippet}
    </Field>
    <Field title="Background" description="For a hardware mixer">
      {#snippet children(field)}
        <select {...field} bind:value={background}>
          <option value="">The show’s own</option>
          {#each ['Transparent', 'Green', 'Blue', 'Black'] as colour (colour)}<option
              value={colour.toLowerCase()}
            >
              {colour}
            </option>{/each}
        </select>
      {/snippet}
    </Field>
  </div>
  {#if desk.show.graphics.length > 0}
    <fieldset class="cluster">
      <legend class="soft">Only these graphics</legend>
      {#each desk.show.graphics as graphic (graphic.id)}
        <label class="cluster">
          <input type="checkbox" value={graphic.id} bind:group={only} />
          {graphicName(graphic)}
        </label>
      {/each}
    </fieldset>
  {/if}
  <Address name="output" address={desk.address(`/overlay/${desk.id}${query}`)} />
  <div class="cluster">
    <Button icon={Download} href="/launcher/{desk.id}{query}">Download launcher</Button>
    <p class="soft">
      If OBS may start before Strapline, give it this file as the source's Local file. It waits for the
      server.
    </p>
  </div>
</Pane>

<Pane title="Stage monitors">
  {#each timers as timer (timer.id)}
    <p class="soft">{graphicName(timer)}, filling the screen, on air or not</p>
    <Address
      name="stage page for {graphicName(timer)}"
      address={desk.address(`/stage/${desk.id}/${timer.id}`)}
    />
  {:else}
    <p class="soft">Add a timer on the desk, and its full-screen page for a speaker is listed here.</p>
  {/each}
</Pane>

<style>
  label {
    min-height: var(--control);
    margin-right: 8px;
  }
</style>
