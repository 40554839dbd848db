<!--
  A package's thumbnail. One that holds code is drawn only once it is pointed at, so that no list starts dozens of frames,
  and a package that hangs its page can still be removed.
-->
<script lang="ts">
  import Package from '@lucide/svelte/icons/package';
  import { onMount } from 'svelte';
  import type { Show } from '../../schemas/state';
  import type { PackageTemplate } from '../../templates/declaration';
  import Thumbnail from '../add/Thumbnail.svelte';
  import type { Turns } from '../add/turns';
  import { offerOf } from '../designer/show-designs';

  /** A pointer that only crosses it starts nothing. */
  const DWELL_MS = 200;

  interface Props {
    template: PackageTemplate;
    show: Show;
    turns: Turns;
    /** Whether it is drawn unasked. */
    eager?: boolean;
  }

  const { template, show, turns, eager = false }: Props = $props();
  const offer = $derived(offerOf(show, template.id));
  const hasCode = $derived(template.package.format !== 'lottie');
  let isWanted = $state(false);
  const end = () => (isWanted = false);

  function want() {
    if (hasCode) turns.makeRoom(end);
    isWanted = true;
  }

  onMount(() => void ((eager || !hasCode) && want()));

  function watch(tile: HTMLElement) {
    const around = tile.closest('button, label') ?? tile;
    const listening = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const on = (type: string, act: () => unknown) =>
      around.addEventListener(type, () => (clearTimeout(timer), act()), { signal: listening.signal });
    on('pointerenter', () => (timer = setTimeout(want, DWELL_MS)));
    on('pointerleave', () => undefined);
    on('click', want);
    on('keyup', want);
    return () => (clearTimeout(timer), listening.abort());
  }
</script>

<div {@attach watch}>
  {#if isWanted && offer}
    {#key template}<Thumbnail {offer} {show} {turns} whole={hasCode} />{/key}
  {:else}
    <div class="resting" aria-hidden="true">
      <Package size={28} /><span class="wide-only">Point to see it</span>
    </div>
  {/if}
</div>

<style>
  .resting {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 2px;
    aspect-ratio: 16 / 9;
    border-radius: 5px;
    background: var(--raised);
    color: var(--ink-soft);
    font-size: var(--small);
  }
</style>
