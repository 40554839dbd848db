<!-- Fetches the settings of a package's template when they are first wanted. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { getDesk } from '../state/desk.svelte';

  const { id, onclose }: { id: string; onclose: () => void } = $props();
  const desk = getDesk();
  const load = async () => (await import('./SettingsDialog.svelte')).default;
  const template = $derived(desk.show.templates.find((own) => own.id === id));
  let Dialog = $state.raw<Awaited<ReturnType<typeof load>>>();

  onMount(() => {
    load().then(
      (loaded) => (Dialog = loaded),
      () => {
        onclose();
        desk.say('The settings could not be opened, since the server did not answer', 'warning');
      },
    );
  });
  $effect(() => void (template?.drawing !== 'package' && onclose()));
</script>

<!-- Keyed by its file, since settings that were begun for one do not fit the next. -->
{#each Dialog && template?.drawing === 'package' ? [template] : [] as own (own.package.asset)}
  <Dialog template={own} {onclose} />
{/each}
