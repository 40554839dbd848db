<script lang="ts">
  import type { StageMessage } from '../../schemas/graphics/timer/state';
  import Words from './Words.svelte';

  const { message }: { message: StageMessage | undefined } = $props();
</script>

<div class="message" class:flashing={message?.flash} hidden={!message}>
  <div class="room" data-stage-message data-flashing={message?.flash ? '' : undefined}>
    {#if message}<Words text={message.text} />{/if}
  </div>
</div>

<style>
  @layer base {
    .message {
      flex: 1.1 1 0;
      min-height: 0;
      padding: 2vmin 4vmin;
      background: #ffe14d;
      color: #000;
      text-align: center;
    }

    .room {
      display: flex;
      align-items: center;
      justify-content: center;
      height: 100%;
    }

    /* Once a second, well under the rate that can bring on a seizure, and readable in both halves. */
    .flashing {
      animation: flash 1s step-end infinite;
    }

    @keyframes flash {
      50% {
        background: #000;
        color: #ffe14d;
      }
    }
  }
</style>
