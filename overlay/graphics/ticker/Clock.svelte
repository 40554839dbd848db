<script lang="ts">
  import { clockText, timeOfDay } from '../../../core/time/time-of-day';
  import { MINUTE } from '../../../schemas/plain/duration';
  import { getStage } from '../../context';
  import Digits from '../../text/Digits.svelte';
  import { timed } from '../../timed.svelte';

  const { timeZone, hour12 }: { timeZone: string; hour12: boolean } = $props();
  const text = timed(getStage().clock, (now) => [
    clockText(timeOfDay(now, timeZone), hour12 ? 'h:mm' : 'hh:mm', hour12),
    now - (now % MINUTE) + MINUTE,
  ]);
</script>

<Digits text={text.current} />
