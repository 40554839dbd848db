<script lang="ts">
  import Field from '../forms/Field.svelte';
  import { holdsFiles } from '../import/dropped-files';
  import Button from '../ui/Button.svelte';
  import Warning from '../ui/Warning.svelte';
  import { session } from './session.svelte';
  import { tokenInLink } from './sign-in-link';

  let typed = $state('');
  let busy = $state(false);

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    busy = true;
    await session.signIn(tokenInLink(typed) ?? typed);
    busy = false;
  }

  /** A browser would leave the page to open a file that is dropped on it. */
  const keepPage = (event: DragEvent) => holdsFiles(event) && event.preventDefault();
</script>

<svelte:window ondragover={keepPage} ondrop={keepPage} />

<svelte:head><title>Sign in · Strapline</title></svelte:head>

<main>
  <form class="stack" onsubmit={submit}>
    <div class="line">
      <img src="/icon.svg" alt="" width="32" height="32" />
      <h1>Sign in to Strapline</h1>
    </div>
    {#if session.me}
      <Warning>
        This token is for overlays: it can show the picture, and cannot open the panel. Sign in with an
        editor's, an operator's or an admin's.
      </Warning>
    {/if}
    <Field title="Token or sign-in link" fault={session.fault}>
      {#snippet children(field)}
        <input
          {...field}
          type="password"
          autocomplete="off"
          bind:value={typed}
          {@attach (input) => input.focus()}
        />
      {/snippet}
    </Field>
    {#if session.away}<Warning>The server does not answer. Still trying…</Warning>{/if}
    <Button type="submit" tone="primary" disabled={busy || !typed.trim()}>Sign in</Button>
    <p class="soft">
      An admin makes links under Access. If you run the server, <code>strapline sign-in</code> on its computer prints
      a new one.
    </p>
    {#if session.me}<Button tone="quiet" onclick={() => session.signOut()}>Sign out</Button>{/if}
  </form>
</main>

<style>
  main {
    padding: 14vh var(--gap) var(--gap);
  }

  form {
    gap: 14px;
    max-width: 420px;
    margin: auto;
    padding: 24px;
    border-radius: var(--corner);
    background: var(--pane);
  }

  .line {
    gap: 12px;
  }

  h1 {
    font-size: 18px;
  }

  code {
    color: var(--ink);
    white-space: nowrap;
  }
</style>
