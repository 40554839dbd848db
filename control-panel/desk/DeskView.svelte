<script lang="ts">
  import { keyOf } from '../../overlay/lingering.svelte';
  import Monitors from '../monitors/Monitors.svelte';
  import FirstRun from '../outputs/FirstRun.svelte';
  import Rundown from '../rundown/Rundown.svelte';
  import { getDesk } from '../state/desk.svelte';
  import Empty from '../ui/Empty.svelte';
  import Pane from '../ui/Pane.svelte';
  import Segments from '../ui/Segments.svelte';
  import GraphicDesk from './GraphicDesk.svelte';
  import GraphicList from './GraphicList.svelte';
  import Variables from './Variables.svelte';

  const desk = getDesk();
</script>

<div class="desk" data-side={desk.side}>
  <div class="monitors"><Monitors /></div>
  <div class="sides">
    <Segments
      label="Side of the desk"
      options={{ graphics: 'Graphics', rundown: 'Rundown' }}
      bind:value={desk.side}
    />
  </div>
  <div class="list"><GraphicList /></div>
  <div data-open-graphic class="open">
    <!-- A keyed list of one, so that controls which are being removed still read their own graphic and not the next. -->
    {#each desk.graphic ? [desk.graphic] : [] as graphic (keyOf(graphic))}
      <GraphicDesk {graphic} />
    {:else}
      {#if desk.opened === null}
        <Variables />
      {:else}
        <Pane title="Controls">
          <Empty title="Nothing to control yet">Add a graphic, and its controls appear here.</Empty>
        </Pane>
      {/if}
    {/each}
  </div>
  <div data-rundown-side class="rundown">
    <Rundown />
    <FirstRun />
  </div>
</div>

<style>
  .desk {
    display: grid;
    grid-template:
      'monitors monitors rundown' auto
      'list open rundown' minmax(0, 1fr) / minmax(250px, 0.95fr) minmax(0, 2.5fr) minmax(250px, 1.05fr);
    gap: var(--gap);
    height: 100%;
    min-height: 420px;
  }

  .monitors {
    grid-area: monitors;
  }

  .sides {
    display: none;
  }

  .list,
  .open,
  .rundown {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    gap: var(--gap);
    min-height: 0;
  }

  .rundown {
    grid-area: rundown;
  }

  @media (max-width: 899px) {
    .desk {
      display: flex;
      flex-direction: column;
      height: auto;
      min-height: 0;
    }

    .monitors {
      position: sticky;
      top: calc(-1 * var(--gap));
      z-index: 2;
      margin: calc(-1 * var(--gap));
      padding: var(--gap);
      background: var(--page);
    }

    .sides {
      display: block;
    }

    [data-side='graphics'] .rundown,
    [data-side='rundown'] :is(.list, .open) {
      display: none;
    }
  }
</style>
