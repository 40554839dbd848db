<script lang="ts">
  import type { Timer } from '../../../schemas/graphics/timer/state';
  import Reading from './Reading.svelte';
  import { statusWord } from './running';

  const { graphic }: { graphic: Timer } = $props();
</script>

<Reading timer={graphic}>
  {#snippet children({ text, status })}{text} · {statusWord(status)}{/snippet}
</Reading>
