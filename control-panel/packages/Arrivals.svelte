<!-- Holds the dialog for a file that is to become a graphic, which is fetched when the first one comes. -->
<script lang="ts">
  import { getDesk } from '../state/desk.svelte';
  import { endArrival, endArrivals, nextArrival } from './arrivals.svelte';

  const desk = getDesk();
  const load = async () => (await import('./ArrivalDialog.svelte')).default;
  const arrival = $derived(nextArrival());
  let Dialog = $state.raw<Awaited<ReturnType<typeof load>>>();

  $effect(() => {
    if (!arrival || Dialog) return;
    load().then(
      (loaded) => (Dialog = loaded),
      () => {
        endArrivals();
        desk.say('The file was not sent, since the server did not answer', 'warning');
      },
    );
  });
  $effect(() => endArrivals);
</script>

{#each Dialog && arrival && desk.loaded ? [arrival] : [] as own (own)}
  <Dialog arrival={own} onclose={() => endArrival(own)} />
{/each}
