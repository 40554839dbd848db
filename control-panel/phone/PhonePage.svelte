<!-- One graphic's actions and Undo, and nothing that could disturb the rest of the show. -->
<script lang="ts">
  import Undo from '@lucide/svelte/icons/undo-2';
  import { untrack } from 'svelte';
  import { graphicName } from '../../core/show/graphics';
  import { keyOf } from '../../overlay/lingering.svelte';
  import type { Me } from '../access/session.svelte';
  import Connecting from '../frame/Connecting.svelte';
  import { panelOf } from '../graphics/registry';
  import { UNANSWERED } from '../state/api';
  import { Desk, setDesk } from '../state/desk.svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import { keepAwake } from './awake.svelte';
  import Ended from './Ended.svelte';
  import { lastStepOn, undoOn } from './own-undo';
  import type { PhoneLink } from './phone-link';
  import { refusalWords } from './refusal-words';
  import { dropWhenSilent } from './silence';

  const { showId, graphicId, token, me }: PhoneLink & { me: Me } = $props();
  const desk = setDesk(untrack(() => new Desk(showId, me, token)));
  const { link } = desk;
  desk.open(untrack(() => graphicId));
  const awake = keepAwake();

  const graphic = $derived(desk.loaded?.graphics.find(({ id }) => id === graphicId));
  // A tap has its deadline on the server's clock, so there is none to send until that clock is known.
  const ready = $derived(link.online && link.clock.known);
  const step = $derived(graphic && lastStepOn(desk, graphicId));

  // A tap that got no answer may have arrived in time or not, and only the board can tell, once it is live again.
  let unsure = $state(false);
  $effect(() => {
    if (desk.notice?.text === UNANSWERED.detail) unsure = true;
  });
  $effect(() => {
    if (!unsure || !ready) return;
    unsure = false;
    untrack(() => desk.say('Your last tap got no answer. Check if it counted.', 'warning'));
  });

  $effect(() => dropWhenSilent(link));
  $effect(() => () => link.close());
</script>

<svelte:head><title>{graphic ? `${graphicName(graphic)} · ` : ''}Strapline</title></svelte:head>

{#if link.refusal && link.refusal.status < 500}
  <Ended {...refusalWords(link.refusal, token)} />
{:else if link.show === undefined || !link.clock.known}
  <main><Connecting /></main>
{:else if !graphic}
  <Ended
    title="This graphic is gone"
    text="It is not in the show. If the producer brings it back, its controls return here."
  />
{:else}
  <div class="phone">
    <header class="line">
      <h1 class="grow clipped">{graphicName(graphic)}</h1>
      {#if graphic.onAir}<Badge tone="air">On air</Badge>{:else}<Badge>Off air</Badge>{/if}
      <!-- Laid over the header, so that no button moves under a finger. -->
      {#if !ready}
        <p class="over warning" role="alert">
          <span><strong>Offline.</strong> Taps are not sent, now or later.</span>
        </p>
      {:else if desk.notice && desk.notice.tone !== 'warning'}
        <p class="over" role="status"><span>{desk.notice.text}</span></p>
      {/if}
    </header>
    <main class:offline={!ready}>
      <fieldset disabled={!ready}>
        <!-- A keyed list of one, so that controls which are being removed still read their own graphic. -->
        {#each graphic ? [graphic] : [] as own (keyOf(own))}
          {@const { Phone } = panelOf(own)}
          <Phone graphic={own} />
        {/each}
      </fieldset>
    </main>
    <footer>
      {#if ready && desk.notice?.tone === 'warning'}
        <p class="over warning refusal" role="alert">{desk.notice.text}</p>
      {/if}
      <Button icon={Undo} disabled={!ready || !step} onclick={() => step && undoOn(desk, graphicId, step)}>
        <span class="clipped">{step ? `Undo: ${step.name}` : 'Nothing to undo'}</span>
      </Button>
      {#if awake.refused}
        <p class="soft">This page cannot keep the screen on. Turn off auto-lock.</p>
      {/if}
    </footer>
  </div>
{/if}

<style>
  .phone {
    --control: 48px;
    --gap: 8px;
    position: fixed;
    inset: 0;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    max-width: 720px;
    margin: auto;
    font-size: 16px;
  }

  /* Pulling down would reload the page in the middle of a game. */
  :global(html) {
    overscroll-behavior-y: none;
  }

  header {
    position: relative;
    height: 40px;
    padding: 0 12px;
  }

  h1 {
    font-size: 16px;
  }

  .over {
    position: absolute;
    inset: 0;
    z-index: 13;
    display: grid;
    align-content: center;
    padding: 0 12px;
    background: var(--hover);
    font-size: 14px;
    line-height: 18px;
    overflow-wrap: anywhere;
    pointer-events: none;
  }

  /* Two lines fit the header, and a third would cover the clock. */
  .over span {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  .warning {
    background: var(--warn);
    color: var(--on-bright);
  }

  /* A refusal is read whole, however long, so it rises from the foot of the page, far from the clock. */
  .refusal {
    inset: auto var(--gap) 100%;
    padding: 12px;
    border-radius: 6px;
    text-align: start;
  }

  .phone main {
    padding: 0 var(--gap);
    overflow: auto;
  }

  .offline {
    filter: grayscale(1);
  }

  fieldset {
    display: flex;
    flex-direction: column;
    gap: var(--gap);
    height: 100%;
  }

  footer {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    padding: var(--gap);
    text-align: center;
  }
</style>
