<script lang="ts">
  import FileInput from '@lucide/svelte/icons/file-input';
  import type { ComponentProps } from 'svelte';
  import Button from '../ui/Button.svelte';
  import type { List } from './lists';
  import { openImport } from './opening.svelte';

  const { list, ...button }: { list: List } & ComponentProps<typeof Button> = $props();
</script>

<Button
  icon={FileInput}
  title="Paste, drop a file or link a source"
  {...button}
  onclick={() => openImport({ list })}
/>
