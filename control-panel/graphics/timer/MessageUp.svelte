<!-- The message that a speaker is seeing, with the button that clears it. -->
<script lang="ts">
  import { graphicName } from '../../../core/show/graphics';
  import type { Timer } from '../../../schemas/graphics/timer/state';
  import { getDesk } from '../../state/desk.svelte';
  import Button from '../../ui/Button.svelte';

  const { timer }: { timer: Timer } = $props();
  const desk = getDesk();
</script>

<div class="line up">
  <strong class="grow clipped" dir="auto" title={timer.message?.text}>{timer.message?.text}</strong>
  <Button
    label="Clear the message of {graphicName(timer)}"
    onclick={() => desk.act({ type: 'timer.message', graphic: timer.id, text: '' })}
  >
    Clear
  </Button>
</div>

<style>
  .up {
    flex: 1;
    min-width: 0;
    padding-left: 10px;
    border-radius: 6px;
    background: var(--warn-wash);
  }

  strong {
    color: var(--warn);
  }
</style>
