<script lang="ts" module>
  export interface Choice {
    label: string;
    hint?: string;
    choose: () => unknown;
  }
</script>

<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';

  const { choices, ...button }: { choices: Choice[] } & ComponentProps<typeof Button> = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}<Button {...button} {...props} />{/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content class="menu" align="end" sideOffset={4} collisionPadding={6} preventScroll={false}>
      {#each choices as { label, hint, choose } (label)}
        <DropdownMenu.Item class="menu-choice" onSelect={choose}>
          {label}
          {#if hint}<div class="soft">{hint}</div>{/if}
        </DropdownMenu.Item>
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  :global(.menu) {
    z-index: 20;
    min-width: 180px;
    max-width: calc(100vw - 12px);
    max-height: var(--bits-floating-available-height);
    padding: 4px;
    overflow: auto;
    border: 1px solid var(--edge-strong);
    border-radius: var(--corner);
    background: var(--raised);
    outline: none;
  }

  :global(.menu-choice) {
    padding: 9px 10px;
    border-radius: 5px;
    cursor: pointer;
    outline: none;
  }

  :global(.menu-choice[data-highlighted]) {
    background: var(--action-wash);
    box-shadow: inset 0 0 0 1px var(--action);
  }
</style>
