<!-- Plays a timer's sound once at its end, if the timer is on air then and the page was open to see it. -->
<script lang="ts">
  import { endsAt } from '../../../core/graphics/timer/view';
  import type { Timer } from '../../../schemas/graphics/timer/state';
  import { getStage } from '../../context';
  import { timed } from '../../timed.svelte';

  /** A sound that is later than this would mark the wrong moment. */
  const LATEST_MS = 1_500;

  const { timer, url }: { timer: Timer; url: string } = $props();
  const { clock, openedAt } = getStage();
  // Through a derived value, so that a patch which leaves the address alone does not load the file again.
  const source = $derived(url);
  const audio = $derived(new Audio(source));

  // The page's own clock and the server's patch both tell of the same end; whichever is first counts.
  const endedAt = timed(clock, (now) => {
    const end = endsAt(timer);
    return end !== null && end <= now ? [end, null] : [timer.run.endedAt, end];
  });
  let handled: number | null = null;

  $effect(() => {
    const sound = audio;
    const at = endedAt.current;
    if (at === null || at <= (handled ?? openedAt)) return;
    handled = at;
    if (clock.now() - at > LATEST_MS || !(timer.onAir || timer.airChangedAt === at)) return;
    sound.currentTime = 0;
    // A browser other than OBS may refuse to play before a click.
    sound.play().catch(() => undefined);
  });
</script>
