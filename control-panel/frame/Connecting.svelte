<script lang="ts">
  import Empty from '../ui/Empty.svelte';
</script>

<Empty title="Connecting…">If this stays, check that Strapline is still running.</Empty>
