<script lang="ts">
  import type { Snippet } from 'svelte';
  import { nextTick, viewTimer, type TimerView } from '../../../core/graphics/timer/view';
  import { timed } from '../../../overlay/timed.svelte';
  import type { Timer } from '../../../schemas/graphics/timer/state';
  import { getDesk } from '../../state/desk.svelte';

  const { timer, children }: { timer: Timer; children: Snippet<[TimerView]> } = $props();
  const view = timed(getDesk().link.clock, (now) => [viewTimer(timer, now), nextTick(timer, now)]);
</script>

{@render children(view.current)}
