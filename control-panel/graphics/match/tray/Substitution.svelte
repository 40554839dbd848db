<script lang="ts">
  import type { Side } from '../../../../schemas/graphics/match/state';
  import { getScoring } from '../scoring.svelte';
  import Asking from './Asking.svelte';
  import Players from './Players.svelte';

  const { side }: { side: Side } = $props();
  const scoring = getScoring();
  const team = $derived(scoring.nameOf(side));
  let leaving = $state.raw<{ player?: string; words?: string }>();

  const finish = (on: string | undefined, words: string | undefined) =>
    scoring.answer(words && leaving?.words ? `${words} for ${leaving.words}` : `substitution for ${team}`, {
      type: 'match.substitute',
      side,
      off: leaving?.player,
      on,
    });

  function pick(player: string | undefined, words: string | undefined) {
    if (!leaving) leaving = { player, words };
    else if (player !== undefined && player === leaving.player) leaving = undefined;
    else finish(player, words);
  }
</script>

<!-- One list for both questions, so that a double tap finds the same player under the finger. -->
<Asking title={leaving ? `Who comes on for ${leaving.words ?? team}?` : `Who goes off for ${team}?`}>
  <Players {side} first={leaving ? 'bench' : 'playing'} chosen={leaving?.player} pinned onpick={pick} />
</Asking>
