<script lang="ts">
  import { nextArrival } from '../packages/arrivals.svelte';
  import ChooseFile from '../packages/ChooseFile.svelte';
  import PackageTile from '../packages/PackageTile.svelte';
  import { getDesk } from '../state/desk.svelte';
  import { inGroups } from '../state/preset-groups';
  import Dialog from '../ui/Dialog.svelte';
  import { addGraphic, offersOf, type Offer } from './offers';
  import Thumbnail from './Thumbnail.svelte';
  import { Turns } from './turns';

  const { onclose }: { onclose: () => void } = $props();
  const desk = getDesk();
  // As they were on opening, so that no tile moves under a finger and a busy show draws none of them anew.
  const groups = inGroups(offersOf(desk));
  const show = desk.show;
  const turns = new Turns();
  $effect(() => turns.run());

  // What arrives has a dialog of its own.
  $effect(() => void (nextArrival() && onclose()));

  function add(offer: Offer) {
    onclose();
    void addGraphic(desk, offer);
  }
</script>

<Dialog title="Add a graphic" wide {onclose}>
  <div class="groups">
    {#each groups as { title, entries } (title)}
      <section aria-label={title} style:--count={entries.length}>
        <h3>{title}</h3>
        <div class="tiles">
          {#each entries as offer (`${offer.kind} ${offer.id}`)}
            {@const template = show.templates.find(({ id }) => offer.kind === 'content' && id === offer.id)}
            <button
              type="button"
              onclick={() => add(offer)}
              onpointerenter={({ currentTarget }) => turns.give(currentTarget)}
              onfocus={({ currentTarget }) => turns.give(currentTarget)}
            >
              {#if template?.drawing === 'package'}<PackageTile {template} {show} {turns} />{:else}<Thumbnail
                  {offer}
                  {show}
                  {turns}
                />{/if}
              <strong>{offer.label}</strong>
              <span class="soft">{offer.hint}</span>
            </button>
          {/each}
        </div>
      </section>
    {/each}
  </div>
  {#snippet footer()}
    <div class="line">
      {#if desk.can('template.put')}
        <ChooseFile>From a file</ChooseFile>
        <p class="soft">OGraf, CasparCG, SPX, Lottie or WebM. You can also drop it anywhere on the panel.</p>
      {:else}
        <p class="soft">Only an admin can add an OGraf, CasparCG, SPX, Lottie or WebM file as a graphic.</p>
      {/if}
    </div>
  {/snippet}
</Dialog>

<style>
  /* Small groups stand side by side, on the columns of the large ones. */
  .groups {
    --columns: 2;
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    row-gap: 8px;
    margin: -4px -6px;
  }

  @media (min-width: 640px) {
    .groups {
      --columns: 4;
    }
  }

  @media (min-width: 1100px) {
    .groups {
      --columns: 6;
    }
  }

  section {
    --taken: min(var(--count), var(--columns));
    grid-column: span var(--taken);
  }

  h3 {
    padding: 0 6px;
  }

  .tiles {
    display: grid;
    grid-template-columns: repeat(var(--taken), minmax(0, 1fr));
  }

  button {
    display: flex;
    flex-direction: column;
    align-items: stretch;
    min-width: 0;
    padding: 6px;
    border-radius: var(--corner);
    outline-offset: -2px;
    overflow-wrap: anywhere;
  }

  button:hover {
    background: var(--action-wash);
  }

  strong {
    margin-top: 5px;
  }

  span {
    font-size: var(--small);
  }
</style>
