<script lang="ts">
  import { untrack } from 'svelte';
  import DeskView from './desk/DeskView.svelte';
  import Alerts from './frame/Alerts.svelte';
  import Header from './frame/Header.svelte';
  import { listenForKeys } from './frame/keys';
  import ShortcutList from './frame/ShortcutList.svelte';
  import { shortcutsFor } from './frame/shortcuts';
  import Transport from './frame/Transport.svelte';
  import LayoutView from './layout/LayoutView.svelte';
  import OutputsView from './outputs/OutputsView.svelte';
  import ShowsView from './shows/ShowsView.svelte';
  import SourcesView from './sources/SourcesView.svelte';
  import { Desk, setDesk, VIEWS, type View } from './state/desk.svelte';
  import { Preview, setPreview } from './state/preview.svelte';
  import { stored } from './state/stored';
  import Empty from './ui/Empty.svelte';

  const { showId }: { showId: string } = $props();
  const desk = setDesk(new Desk(untrack(() => showId)));
  const preview = setPreview(new Preview(desk));
  const views = {
    desk: DeskView,
    layout: LayoutView,
    sources: SourcesView,
    outputs: OutputsView,
    shows: ShowsView,
  };

  const loaded = $derived(desk.loaded !== undefined);
  const view = $derived(loaded ? desk.view : 'shows');
  const Current = $derived(views[view]);

  const followAddress = () =>
    (desk.view = Object.hasOwn(VIEWS, location.hash.slice(1)) ? (location.hash.slice(1) as View) : 'desk');
  followAddress();
  $effect(() => {
    if (!loaded) return;
    stored.set('show', desk.id);
    history.replaceState(history.state, '', `?show=${desk.id}#${desk.view}`);
  });

  /** A file that is dropped where nothing takes it must not replace the desk. */
  const keepFile = (event: DragEvent) =>
    event.dataTransfer?.types.includes('Files') && event.preventDefault();

  let help = $state(false);
  const shortcuts = shortcutsFor(desk, preview, () => (help = true));
  $effect(() => (loaded ? listenForKeys(shortcuts) : undefined));
</script>

<svelte:window onhashchange={followAddress} ondragover={keepFile} ondrop={keepFile} />

<div class="app">
  <Header {view} onhelp={() => (help = true)} />
  <main>
    {#if desk.link.show === undefined}
      <Empty title="Connecting…">If this stays, check that Strapline is still running.</Empty>
    {:else}
      <Current />
      <Alerts />
    {/if}
  </main>
  {#if loaded}<Transport />{/if}
</div>

{#if help}<ShortcutList {shortcuts} onclose={() => (help = false)} />{/if}

<style>
  /* Fixed would make a stacking context, and keep the transport bar from standing above a dialog. */
  .app {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  }

  main {
    padding: var(--gap);
    overflow: auto;
  }
</style>
