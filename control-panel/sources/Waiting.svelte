<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import { directionOf } from '../../core/text/direction';
  import type { Source } from '../../schemas/state';
  import { cautionAboutFonts } from '../forms/missing-fonts';
  import { getDesk } from '../state/desk.svelte';
  import { sourceName } from '../state/names';
  import { excerpt } from '../state/words';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Pane from '../ui/Pane.svelte';

  const SHOWN = 50;

  /** A click this soon after a row has moved was aimed at the row that was there before. */
  const SETTLE_MS = 500;

  const { source }: { source: Source } = $props();
  const desk = getDesk();
  const stories = $derived.by(() => {
    const waiting = new Set(source.waiting.slice(0, SHOWN));
    return source.entries.map(({ story }) => story).filter(({ id }) => waiting.has(id));
  });

  /** For each story, its place in the list and when it got there. */
  let places = new Map<string, { index: number; since: number }>();
  $effect.pre(() => {
    const since = places.size === 0 ? -Infinity : performance.now();
    places = new Map(
      stories.map(({ id }, index) => {
        const place = places.get(id);
        return [id, place?.index === index ? place : { index, since }];
      }),
    );
  });

  /** Stories are always named by id, so that a story which came in a moment ago is never approved unread. */
  function decide({ detail: clicks }: MouseEvent, verb: 'approve' | 'reject', ...chosen: { id: string }[]) {
    const hasMoved = chosen.some(({ id }) => performance.now() - (places.get(id)?.since ?? 0) < SETTLE_MS);
    // A key presses the button that has the focus, which moves with its row.
    if (clicks > 0 && hasMoved) desk.say('The list had just moved, so nothing was done', 'warning');
    else void desk.act({ type: `source.${verb}`, source: source.id, ids: chosen.map(({ id }) => id) });
  }
</script>

<Pane title="{source.waiting.length} waiting from {sourceName(source)}">
  <ul class="stack">
    {#each stories as story (story.id)}
      {@const caution = cautionAboutFonts(desk.missingFonts(story))}
      <li class="line">
        <p class="grow" dir={directionOf(story.text)}>{story.text}</p>
        {#if caution}<span title={caution}><Badge tone="warn">No font</Badge></span>{/if}
        <Button
          icon={Check}
          tone="primary"
          label="Approve {excerpt(story.text)}"
          onclick={(click) => decide(click, 'approve', story)}
        />
        <Button
          icon={X}
          label="Reject {excerpt(story.text)}"
          onclick={(click) => decide(click, 'reject', story)}
        />
      </li>
    {/each}
  </ul>
  <div class="cluster">
    <Button onclick={(click) => decide(click, 'approve', ...stories)}>Approve these</Button>
    <Button tone="quiet" onclick={(click) => decide(click, 'reject', ...stories)}>Reject these</Button>
  </div>
</Pane>

<style>
  li {
    overflow-wrap: anywhere;
  }
</style>
