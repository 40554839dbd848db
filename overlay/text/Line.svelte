<script lang="ts">
  import Fit from './Fit.svelte';
  import Text from './Text.svelte';

  const { text }: { text: string } = $props();
</script>

<Fit><Text {text} /></Fit>
