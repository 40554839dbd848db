<!-- Fetches the settings of a package's template when they are first wanted. -->
<script lang="ts">
  import { getDesk } from '../state/desk.svelte';
  import { nextArrival } from './arrivals.svelte';
  import { closeSettings, openedSettings } from './opening.svelte';

  const desk = getDesk();
  const load = async () => (await import('./SettingsDialog.svelte')).default;
  const template = $derived(desk.loaded?.templates.find(({ id }) => id === openedSettings()));
  let Dialog = $state.raw<Awaited<ReturnType<typeof load>>>();

  $effect(() => {
    if (!openedSettings() || Dialog) return;
    load().then(
      (loaded) => (Dialog = loaded),
      () => {
        closeSettings();
        desk.say('The settings could not be opened, since the server did not answer', 'warning');
      },
    );
  });
  $effect(() => void (openedSettings() && template?.drawing !== 'package' && closeSettings()));
  // A file that arrives has a dialog of its own.
  $effect(() => void (nextArrival() && closeSettings()));
  $effect(() => closeSettings);
</script>

<!-- Keyed by its file, since settings that were begun for one do not fit the next. -->
{#each Dialog && template?.drawing === 'package' ? [template] : [] as own (own.package.asset)}
  <Dialog template={own} onclose={closeSettings} />
{/each}
