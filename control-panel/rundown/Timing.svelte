<!-- How far the show is from its plan, and when it will end. -->
<script lang="ts">
  import { timingOf } from '../../core/rundown/timing';
  import { timed } from '../../overlay/timed.svelte';
  import { SECOND } from '../../schemas/plain/duration';
  import { getDesk } from '../state/desk.svelte';
  import { clockText, momentText } from '../state/times';
  import { behindText, isLate } from './cue-words';

  const desk = getDesk();
  const timing = timed(desk.link.clock, (now) => {
    const found = timingOf(desk.show, now);
    return [found, found ? now + SECOND : null];
  });
  const { behindMs, endsAt, plannedEndsAt } = $derived(
    timing.current ?? { behindMs: null, endsAt: null, plannedEndsAt: null },
  );
  const toTheMinute = (text: string) => text.replace(/\D\d\d$/, '');
</script>

{#if behindMs !== null || endsAt !== null}
  <p class="cluster figures" data-timing>
    {#if behindMs !== null}
      <strong class:late={isLate(behindMs)}>
        {behindMs === 0 && !desk.show.rundown.began ? 'Not begun' : behindText(behindMs)}
      </strong>
    {/if}
    {#if endsAt !== null}
      <span
        class="soft"
        title={plannedEndsAt ? `Planned for ${toTheMinute(clockText(plannedEndsAt))}` : undefined}
      >
        Ends {toTheMinute(momentText(endsAt))}
      </span>
    {/if}
  </p>
{/if}

<style>
  p {
    justify-content: space-between;
    padding: 5px var(--gap);
    border-bottom: 1px solid var(--edge);
  }

  .late {
    color: var(--warn);
  }
</style>
