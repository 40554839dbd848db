<script lang="ts">
  import { untrack } from 'svelte';
  import AccessView from './access/AccessView.svelte';
  import { session, type Me } from './access/session.svelte';
  import AutomationView from './automation/AutomationView.svelte';
  import DesignsView from './designer/DesignsView.svelte';
  import DeskView from './desk/DeskView.svelte';
  import Alerts from './frame/Alerts.svelte';
  import Connecting from './frame/Connecting.svelte';
  import Header from './frame/Header.svelte';
  import { listenForKeys } from './frame/keys';
  import ShortcutList from './frame/ShortcutList.svelte';
  import { shortcutsFor } from './frame/shortcuts';
  import Transport from './frame/Transport.svelte';
  import { panelOf } from './graphics/registry';
  import Intake from './import/Intake.svelte';
  import LayoutView from './layout/LayoutView.svelte';
  import LogView from './log/LogView.svelte';
  import OutputsView from './outputs/OutputsView.svelte';
  import Arrivals from './packages/Arrivals.svelte';
  import OpenSettings from './packages/OpenSettings.svelte';
  import ShowsView from './shows/ShowsView.svelte';
  import SourcesView from './sources/SourcesView.svelte';
  import { Desk, setDesk } from './state/desk.svelte';
  import { Preview, setPreview } from './state/preview.svelte';
  import { stored } from './state/stored';
  import { isView } from './state/views';
  import CopyByHand from './ui/CopyByHand.svelte';

  const { showId, me }: { showId: string; me: Me } = $props();
  const desk = setDesk(
    new Desk(
      untrack(() => showId),
      untrack(() => me),
    ),
  );
  const preview = setPreview(new Preview(desk, panelOf));
  const views = {
    desk: DeskView,
    layout: LayoutView,
    sources: SourcesView,
    outputs: OutputsView,
    designs: DesignsView,
    automation: AutomationView,
    log: LogView,
    shows: ShowsView,
    access: AccessView,
  };

  const loaded = $derived(desk.loaded !== undefined);
  const view = $derived(desk.views.includes(desk.view) ? desk.view : loaded ? 'desk' : 'shows');
  const Current = $derived(views[view]);

  function followAddress() {
    const name = location.hash.slice(1);
    desk.view = isView(name) ? name : 'desk';
  }
  followAddress();
  $effect(() => {
    if (!loaded) return;
    stored.set('show', desk.id);
    history.replaceState(history.state, '', `?show=${desk.id}#${view}`);
  });

  $effect(() => {
    const { refusal } = desk.link;
    if (refusal && refusal.status < 500) untrack(() => void session.check());
  });
  $effect(() => {
    const { fault } = session;
    if (fault) untrack(() => desk.say(fault, 'warning'));
  });
  $effect(() => () => desk.link.close());

  const shortcuts = shortcutsFor(desk, preview, () => (desk.help = true));
  const warnOfStrayTyping = () =>
    desk.say('You are typing outside a field, so the keys rest for a second', 'warning');
  $effect(() => (loaded && !desk.ownShortcuts ? listenForKeys(shortcuts, warnOfStrayTyping) : undefined));
</script>

<svelte:window onhashchange={followAddress} />

<div class="app">
  <Header {view} onhelp={() => (desk.help = true)} />
  <main>
    {#if desk.link.show === undefined}
      <Connecting />
    {:else}
      <Current />
      <Alerts />
    {/if}
  </main>
  {#if loaded}<Transport />{/if}
</div>

{#if desk.help}<ShortcutList
    shortcuts={desk.ownShortcuts ?? shortcuts}
    onclose={() => (desk.help = false)}
  />{/if}
<Intake />
<OpenSettings />
<Arrivals />
<CopyByHand />

<style>
  /* `position: fixed` would make a stacking context, and keep the transport bar from standing above a dialog. */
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
