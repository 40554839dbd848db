<script lang="ts">
  import { getDesk } from '../state/desk.svelte';
  import Copyable from '../ui/Copyable.svelte';
  import Pane from '../ui/Pane.svelte';

  const desk = getDesk();
</script>

<Pane title="This panel inside OBS">
  <p>In OBS, open <strong>Docks</strong>, <strong>Custom Browser Docks</strong>, and paste this as a URL:</p>
  <Copyable text={desk.address(`/?show=${desk.id}`)} label="Copy the address of the panel" />
</Pane>
