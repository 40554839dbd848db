<!-- Ending a period takes a second tap, in another place than the first. -->
<script lang="ts">
  import { lastPeriod, periodName } from '../../../../core/graphics/match/periods';
  import { afterPeriod } from '../../../../core/graphics/match/tally';
  import Button from '../../../ui/Button.svelte';
  import { getScoring } from '../scoring.svelte';
  import Asking from './Asking.svelte';

  const scoring = getScoring();
  const { rules, view, match } = $derived(scoring);
  const { period, phase } = $derived(view);
  const inPlay = $derived(phase !== 'final' && phase !== 'shoot-out');
  const following = $derived(periodName(rules, period + 1));
  const isRegularOver = $derived(period >= rules.periods);
  // The others stay on offer, since a tie over two legs does not go by this match's score.
  const toneOf = (next: ReturnType<typeof afterPeriod>) =>
    inPlay && afterPeriod(match) === next ? 'primary' : 'plain';
  const title = $derived(
    phase === 'final'
      ? 'The match is over'
      : `End ${view.periodName}?${view.clock.status === 'running' ? ' The clock is running.' : ''}`,
  );
</script>

<Asking {title}>
  {#if inPlay && period < lastPeriod(rules)}
    <Button
      tone={toneOf('period')}
      onclick={() => scoring.answer(`go to ${following}`, { type: 'match.period', value: period + 1 })}
    >
      Go to {following}
    </Button>
  {/if}
  {#if inPlay && isRegularOver && rules.shootOut > 0}
    <Button
      tone={toneOf('shoot-out')}
      onclick={() => scoring.answer('begin the shoot-out', { type: 'match.shoot-out' })}
    >
      Begin the shoot-out
    </Button>
  {/if}
  {#if phase !== 'final'}
    <Button tone={toneOf('final')} onclick={() => scoring.answer('end the match', { type: 'match.finish' })}>
      End the match
    </Button>
  {:else}
    {#if match.game.stage !== 'play'}
      <Button onclick={() => scoring.answer('go back into play', { type: 'match.period', value: period })}>
        Go back into play
      </Button>
    {/if}
    <Button onclick={() => scoring.answer('begin a new game', { type: 'match.reset' })}>
      Begin a new game
    </Button>
  {/if}
</Asking>
