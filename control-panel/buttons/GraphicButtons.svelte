<script lang="ts">
  import type { Graphic } from '../../schemas/graphics/registry';
  import { getDesk } from '../state/desk.svelte';
  import ActionRow from './ActionRow.svelte';
  import { graphicActions } from './actions';

  const { graphic }: { graphic: Graphic } = $props();
  const desk = getDesk();
</script>

<p class="soft">
  Copy an action as a URL for a Stream Deck, Companion or vMix, or as curl for a script. Whoever has a URL can
  fire it, until it is removed under <a href="#automation">Automation</a>.
</p>
<div class="field-grid">
  {#each graphicActions(graphic, desk) as action (action.label)}<ActionRow {action} />{/each}
</div>

<style>
  .field-grid {
    --narrowest-field: 300px;
    gap: 0 32px;
  }
</style>
