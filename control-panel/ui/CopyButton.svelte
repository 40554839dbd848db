<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Copy from '@lucide/svelte/icons/copy';
  import Button from './Button.svelte';
  import { copy } from './clipboard.svelte';

  /** The button is disabled while `text` is undefined. */
  const { text, label }: { text: string | undefined; label: string } = $props();
  let copied = $state(false);

  function onclick() {
    copied = copy(text ?? '');
    setTimeout(() => (copied = false), 2_000);
  }
</script>

<Button
  icon={copied ? Check : Copy}
  label={copied ? 'Copied' : label}
  disabled={text === undefined}
  {onclick}
/>
