<script lang="ts">
  import LogOut from '@lucide/svelte/icons/log-out';
  import { withArticle } from '../../schemas/plain/roles';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import { session } from './session.svelte';

  const { me } = getDesk();
</script>

<div class="line">
  <p class="grow">
    {#if me.name === 'API'}Signed in with the server’s own token{:else}Signed in as <strong>
        {me.name}
      </strong>{/if}, {withArticle(me.role)} of {me.show ? 'this show' : 'all shows'}.
  </p>
  <Button icon={LogOut} onclick={() => session.signOut()}>Sign out</Button>
</div>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
