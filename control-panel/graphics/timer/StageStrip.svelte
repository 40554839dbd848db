<!-- While a speaker has this timer before them, its saved messages stay in reach whichever graphic is open. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { graphicName } from '../../../core/show/graphics';
  import type { Timer } from '../../../schemas/graphics/timer/state';
  import { getDesk } from '../../state/desk.svelte';
  import Button from '../../ui/Button.svelte';
  import Menu from '../../ui/Menu.svelte';
  import MessageUp from './MessageUp.svelte';
  import { hasStagePage } from './stage-pages';

  const { graphic: timer }: { graphic: Timer } = $props();
  const desk = getDesk();
  const choices = $derived(
    [...new Set(timer.settings.savedMessages)].map((text) => ({
      label: text,
      choose: () => desk.act({ type: 'timer.message', graphic: timer.id, text }),
    })),
  );
  const [first] = $derived(choices);
</script>

{#if desk.can('timer.message') && (timer.message || (first && hasStagePage(desk, timer)))}
  <div class="line strip" role="group" aria-label="Stage of {graphicName(timer)}">
    <span class="soft">Stage</span>
    {#if timer.message}
      <MessageUp {timer} />
    {:else}
      <Button class="first" onclick={() => first?.choose()}>
        <span class="clipped">{first?.label}</span>
      </Button>
      <Menu icon={ChevronDown} label="Other messages" {choices} />
    {/if}
  </div>
{/if}

<style>
  .strip {
    width: 100%;
    padding: 0 0 6px var(--gap);
  }

  .strip :global(button.first) {
    flex: 1;
    min-width: 0;
  }
</style>
