<script lang="ts">
  import Users from '@lucide/svelte/icons/users';
  import { graphicName } from '../../core/show/graphics';
  import SignedIn from '../access/SignedIn.svelte';
  import Field from '../forms/Field.svelte';
  import { deskAddress } from '../shows/show-address';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const desk = getDesk();
  let open = $state(false);
  const count = $derived(desk.others.length + 1);
</script>

<Button icon={Users} tone="quiet" label="Who is here: {count}" onclick={() => (open = true)}>{count}</Button>

{#if open}
  <Dialog title="Who is here" onclose={() => (open = false)}>
    <Field title="Your name" description="The others see it, and so does the as-run log">
      {#snippet children(field)}<input {...field} maxlength="40" bind:value={desk.operator} />{/snippet}
    </Field>
    <ul class="stack">
      {#each desk.others as { id, name, graphic: openId } (id)}
        {@const graphic = desk.loaded?.graphics.find((candidate) => candidate.id === openId)}
        <li>
          {name}
          {#if graphic}<span class="soft">has {graphicName(graphic)} open</span>{/if}
        </li>
      {:else}
        <li class="soft">
          Only you. Anyone who {desk.me.guarded ? 'signs in at' : 'opens'}
          {desk.address(deskAddress(desk.id))} joins this desk.
        </li>
      {/each}
    </ul>
    {#if desk.me.guarded}<SignedIn />{/if}
  </Dialog>
{/if}
