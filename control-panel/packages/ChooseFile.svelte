<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { PackageTemplate } from '../../templates/declaration';
  import FileButton from '../forms/FileButton.svelte';
  import { getDesk } from '../state/desk.svelte';
  import type Button from '../ui/Button.svelte';
  import { endingsFor, takeChosen } from './arrivals.svelte';

  const { replaces, ...button }: { replaces?: PackageTemplate } & ComponentProps<typeof Button> = $props();
  const desk = getDesk();
</script>

<FileButton
  {...button}
  accept={endingsFor(replaces)}
  multiple={!replaces}
  onfiles={(files) => takeChosen(desk, files, replaces)}
/>
