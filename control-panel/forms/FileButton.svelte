<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import type { ComponentProps } from 'svelte';
  import Button from '../ui/Button.svelte';

  type Props = { accept: string; multiple?: boolean; onfiles: (files: File[]) => unknown } & ComponentProps<
    typeof Button
  >;

  const { accept, multiple, onfiles, ...button }: Props = $props();
  let input: HTMLInputElement;

  function chosen() {
    onfiles(Array.from(input.files ?? []));
    input.value = '';
  }
</script>

<Button icon={Upload} {...button} onclick={() => input.click()} />
<input bind:this={input} type="file" hidden {accept} {multiple} onchange={chosen} />
