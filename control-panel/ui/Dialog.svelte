<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    wide?: boolean;
    onclose: () => void;
    children: Snippet;
    /** Stays in view while the rest scrolls. */
    footer?: Snippet;
  }

  const { title, wide = false, onclose, children, footer }: Props = $props();
</script>

<!-- Not modal to the pointer: "Clear all" stays in reach beneath it. -->
<Dialog.Root open onOpenChange={(open) => open || onclose()}>
  <Dialog.Portal>
    <Dialog.Overlay class="dialog-shade" />
    <Dialog.Content
      class={['dialog', wide && 'dialog-wide']}
      preventScroll={false}
      interactOutsideBehavior="ignore"
    >
      <Dialog.Title level={2} class="dialog-title">{title}</Dialog.Title>
      <div class="body stack">{@render children()}</div>
      {#if footer}<div class="footer stack">{@render footer()}</div>{/if}
      <div class="close"><Button icon={X} label="Close" tone="quiet" onclick={onclose} /></div>
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  :global(.dialog-shade) {
    position: fixed;
    inset: 0;
    z-index: 10;
    background: rgb(4 5 8 / 70%);
  }

  :global(.dialog) {
    position: fixed;
    z-index: 11;
    top: 46px;
    left: 50%;
    display: flex;
    flex-direction: column;
    width: min(680px, 100vw - 12px);
    max-height: calc(100% - 116px);
    transform: translateX(-50%);
    border: 1px solid var(--edge);
    border-radius: var(--corner);
    background: var(--pane);
    outline: none;
  }

  :global(.dialog-wide) {
    width: min(1400px, 100vw - 12px);
  }

  :global(.dialog-title) {
    padding: 16px 52px 14px 16px;
    border-bottom: 1px solid var(--edge);
    font-weight: 700;
    overflow-wrap: anywhere;
  }

  .body {
    padding: 16px;
    overflow: auto;
  }

  .footer {
    padding: 8px 16px;
    border-top: 1px solid var(--edge);
  }

  .close {
    position: absolute;
    top: 5px;
    right: 6px;
  }
</style>
