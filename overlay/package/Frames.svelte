<!-- Fetches the script that plays packages, which only a show that has one needs. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { importPatiently } from '../patient-import';
  import type Packages from './Packages.svelte';

  const { graphics, sound, purpose }: ComponentProps<typeof Packages> = $props();
  let Loaded = $state.raw<typeof Packages>();
  void importPatiently(() => import('./Packages.svelte')).then((loaded) => (Loaded = loaded.default));
</script>

<Loaded {graphics} {sound} {purpose} />
