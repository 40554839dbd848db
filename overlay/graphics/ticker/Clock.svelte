<script lang="ts">
  import { clockFace } from '../../../core/graphics/ticker/layout';
  import { clockText } from '../../../core/time/clock-text';
  import { wallTime } from '../../../core/time/wall-time';
  import { MINUTE } from '../../../schemas/plain/duration';
  import type { DayPeriods } from '../../../schemas/plain/words';
  import { getStage } from '../../context';
  import Digits from '../../text/Digits.svelte';
  import { timed } from '../../timed.svelte';

  const { timeZone, hour12, periods }: { timeZone: string; hour12: boolean; periods?: DayPeriods } = $props();
  const text = timed(getStage().clock, (now) => [
    clockText(wallTime(now, timeZone), clockFace(hour12, periods)),
    now - (now % MINUTE) + MINUTE,
  ]);
</script>

<Digits text={text.current} />
