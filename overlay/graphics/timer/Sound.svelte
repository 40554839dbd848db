<script lang="ts">
  import type { Timer } from '../../../schemas/graphics/timer/state';
  import { getStage } from '../../context';
  import { fileUrl } from '../../file-urls';
  import EndSound from './EndSound.svelte';

  const { graphic }: { graphic: Timer } = $props();
  const stage = getStage();
  const url = $derived(fileUrl(stage.show, graphic.settings.sound));
</script>

{#if url}<EndSound timer={graphic} {url} />{/if}
