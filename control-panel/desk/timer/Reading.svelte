<script lang="ts">
  import { nextTick, viewTimer } from '../../../core/timer/view';
  import { timed } from '../../../overlay/timed.svelte';
  import type { Timer } from '../../../schemas/state';
  import type { Snippet } from 'svelte';
  import type { TimerView } from '../../../core/timer/view';
  import { getDesk } from '../../state/desk.svelte';

  const { timer, children }: { timer: Timer; children: Snippet<[TimerView]> } = $props();
  const view = timed(getDesk().link.clock, (now) => [viewTimer(timer, now), nextTick(timer, now)]);
</script>

{@render children(view.current)}
