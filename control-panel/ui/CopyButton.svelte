<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Copy from '@lucide/svelte/icons/copy';
  import Button from './Button.svelte';

  const { text, label }: { text: string; label: string } = $props();
  let copied = $state(false);

  /** The newer clipboard API needs HTTPS, which a page on a venue's network does not have. */
  function copy() {
    const fill = (event: ClipboardEvent) => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill, { once: true });
    copied = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    if (!copied) prompt('Copy this address', text);
    setTimeout(() => (copied = false), 2_000);
  }
</script>

<Button icon={copied ? Check : Copy} label={copied ? 'Copied' : label} onclick={copy} />
