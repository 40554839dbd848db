<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import type { Ticker } from '../../../schemas/graphics/ticker/state';
  import { getDesk } from '../../state/desk.svelte';
  import Button from '../../ui/Button.svelte';

  const PRESSES = {
    running: { title: 'Pause', icon: Pause, type: 'ticker.pause' },
    paused: { title: 'Resume', icon: Play, type: 'ticker.start' },
    stopped: { title: 'Start', icon: Play, type: 'ticker.start' },
  } as const;

  const { ticker }: { ticker: Ticker } = $props();
  const desk = getDesk();
  const { id: graphic, status } = $derived(ticker);
  const { title, icon, type } = $derived(PRESSES[status]);
</script>

<Button {icon} onclick={() => desk.act({ type, graphic })}>{title}</Button>
<Button
  icon={Square}
  disabled={status === 'stopped'}
  onclick={() => desk.act({ type: 'ticker.stop', graphic }, { type: 'graphic.hide', graphic })}
>
  Stop
</Button>
