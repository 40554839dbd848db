<script lang="ts">
  import { getDesk } from '../state/desk.svelte';
  import Pane from '../ui/Pane.svelte';
  import ActionRow from './ActionRow.svelte';
  import { showActions } from './actions';

  const { ontrigger }: { ontrigger: () => unknown } = $props();
  const desk = getDesk();
</script>

<Pane title="Buttons">
  <p class="soft">
    Copy an action as a URL for a Stream Deck, Companion or vMix, or as curl for a script. On the desk, each
    graphic has its own under Buttons, and each cue in its menu.
  </p>
  <div>
    {#each showActions(desk.show) as action (action.label)}<ActionRow {action} {ontrigger} />{/each}
  </div>
</Pane>
